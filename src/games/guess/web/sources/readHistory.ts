import { JSONParser } from "@streamparser/json";
import type { Activity } from "../../vocabulary.ts";
import { SourceProblem } from "./SourceProblem.ts";
import { spotify } from "./spotify.ts";
import { Titles } from "./Titles.ts";
import { youtube } from "./youtube.ts";

/** A piece takes a few milliseconds to parse, and the page runs between two pieces. */
const PIECE_BYTES = 128 * 1024;

export interface Found {
  activities: Activity[];
  /** Whether a file broke off or could not be read, so that some titles may be missing. */
  incomplete?: boolean;
}

/** Reads history files, whatever their names. `onProgress` gets a share from 0 to 1, and may throw to stop. */
export async function readHistory(files: Blob[], onProgress: (share: number) => void): Promise<Found> {
  const titles = new Titles();
  const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  const problems: SourceProblem[] = [];
  let readBytes = 0;
  for (const file of files) {
    try {
      await readFile(file, titles, (bytes) => onProgress((readBytes += bytes) / totalBytes));
    } catch (error) {
      if (!(error instanceof SourceProblem)) throw error;
      problems.push(error);
    }
  }
  try {
    return { activities: titles.commonest(), incomplete: problems.length > 0 };
  } catch (error) {
    throw problems[0] ?? error;
  }
}

async function readFile(file: Blob, titles: Titles, onPiece: (bytes: number) => void): Promise<void> {
  const decoder = await decoderFor(file);
  const parser = new JSONParser({ paths: ["$.*"], keepStack: false });
  const entries = { known: 0, foreign: 0 };
  parser.onValue = ({ value }) => {
    const song = spotify(value);
    const title = song === undefined ? youtube(value) : song;
    entries[title === undefined ? "foreign" : "known"]++;
    if (title) titles.add(title);
  };
  let isBlank = true;
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const piece = await file.slice(start, start + PIECE_BYTES).arrayBuffer();
    const text = decoder.decode(piece, { stream: true });
    isBlank &&= text.trim() === "";
    try {
      parser.write(text);
    } catch {
      throw new SourceProblem("wrongFile");
    }
    onPiece(piece.byteLength);
  }
  if (isBlank) throw new SourceProblem("empty");
  if (!parser.isEnded || (entries.known === 0 && entries.foreign > 0)) throw new SourceProblem("wrongFile");
}

/** The exports are UTF-8. One that was saved again on Windows may be UTF-16, and then begins with a mark. */
async function decoderFor(file: Blob): Promise<InstanceType<typeof TextDecoder>> {
  const start = new Uint8Array(await file.slice(0, 64).arrayBuffer());
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[start[0] ?? 0] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(start).trimStart();
  if (text.startsWith("PK")) throw new SourceProblem("zipFile");
  if (text.startsWith("<")) throw new SourceProblem("htmlFile");
  return new TextDecoder(encoding);
}
