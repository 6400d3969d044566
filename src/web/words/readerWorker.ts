import { UnreadableFile, type FileRefusal, type Skipped } from "../../words/files/problems.ts";
import type { Board, FileWord } from "../../words/files/Reading.ts";
import { checkFileSize, readWords } from "../../words/files/readWords.ts";
import { pictureBlob } from "./pictureBlob.ts";

// The file stays in this worker. The page gets a list of its boards, and then one board at a time.

/** More than these would take the page too long to draw. */
const SHOWN = { words: 500, skipped: 50 };
/** The share of the progress bar that stands for loading the file. */
const LOADING_SHARE = 0.2;

export interface Contents {
  boards: { name: string; size: number }[];
  skipped: Skipped[];
  skippedCount: number;
}
export type OfferedWord = Omit<FileWord, "image"> & { image?: Blob };
export type OfferedBoard = Omit<Board, "words"> & { words: OfferedWord[] };

export type Question = { file: Blob; language: string } | { board: number };
export type Answer = { progress: number } | { refusal: FileRefusal } | { result: Contents | OfferedBoard };

let boards: Board[] = [];

const tell = (answer: Answer) => postMessage(answer);

async function open(file: Blob, language: string): Promise<Contents> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  let told = 0;
  const onProgress = (share: number) => {
    const progress = Math.round(50 * (LOADING_SHARE + share * (1 - LOADING_SHARE))) / 50;
    if (progress > told) tell({ progress });
    told = progress;
  };
  onProgress(0);
  const reading = readWords(bytes, { language, onProgress });
  boards = reading.boards;
  return {
    boards: boards.map(({ name, words }) => ({ name, size: words.length })),
    skipped: reading.skipped.slice(0, SHOWN.skipped),
    skippedCount: reading.skipped.length,
  };
}

function unpack(image: NonNullable<FileWord["image"]>): Blob {
  try {
    return pictureBlob(image());
  } catch {
    // The page fails to draw this as it does any damaged picture, and says so.
    return new Blob();
  }
}

function offer({ words, ...board }: Board = { name: "", words: [] }): OfferedBoard {
  const offered = words
    .slice(0, SHOWN.words)
    .map(({ image, ...word }) => ({ ...word, image: image && unpack(image) }));
  return { ...board, words: offered };
}

async function answer(question: Question): Promise<Answer> {
  try {
    return {
      result:
        "file" in question ? await open(question.file, question.language) : offer(boards[question.board]),
    };
  } catch (error) {
    if (error instanceof UnreadableFile) return { refusal: error.refusal };
    throw error;
  }
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  answer(data).then(tell, reportError);
});
