import { readFile, stat } from "node:fs/promises";
import { describeSkipped, UnreadableFile } from "../words/files/problems.ts";
import { checkFileSize, readWords } from "../words/files/readWords.ts";

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You may not read this file.",
};

async function describeFile(file: string, language?: string): Promise<string> {
  checkFileSize((await stat(file)).size);
  const reading = readWords(await readFile(file), { language });
  const boards = reading.boards.map(({ name, words }) => ({
    name,
    words: words.map(({ label, say, row, column }) => ({ label, say, row, column })),
  }));
  return JSON.stringify({ boards, skipped: reading.skipped.map(describeSkipped) }, null, 2);
}

/** `hippo-server words FILE`: prints what the page's reader finds in a file, or why it cannot be read. */
export async function wordsCommand(file: string, { language }: { language?: string }): Promise<void> {
  try {
    console.log(await describeFile(file, language));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code && !(error instanceof UnreadableFile)) throw error;
    console.error(`Cannot read ${file}: ${FILE_FAULTS[code ?? ""] ?? message}`);
    process.exitCode = 1;
  }
}
