import { readArchive } from "./archive.ts";
import { isAstericsGrid, readAstericsGrid } from "./astericsGrid.ts";
import { decodeText } from "./decodeText.ts";
import { parseJson } from "./json.ts";
import { FILE_LIMITS } from "./limits.ts";
import { readList } from "./list.ts";
import { isOpenBoard, readOpenBoard } from "./openBoard.ts";
import { UnreadableFile } from "./problems.ts";
import { Reading } from "./Reading.ts";
import { isZip } from "./zip.ts";

const JSON_START = /^\s*(\{\s*["}]|\[\s*[[{"\]])/;
const DOCUMENT_START = /^(%PDF-|\{\\rtf|ÐÏ.à)/;
const MARKUP_START = /^\s*<(\?xml|!doctype|html|svg\s)/i;
/** Control characters but tabs, line ends, page ends and the end mark of DOS; and what could not be decoded. */
const NOT_TEXT = /(?![\t-\r\cZ])[\p{Cc}\p{Co}\ufffd]/gu;
const SAMPLE_LENGTH = 4096;

function readText(text: string, size: number, reading: Reading): void {
  const start = text.slice(0, SAMPLE_LENGTH);
  if (DOCUMENT_START.test(start)) throw new UnreadableFile("document");
  if (JSON_START.test(start)) {
    const json = parseJson(text);
    if (isOpenBoard(json)) readOpenBoard(json, reading);
    else if (isAstericsGrid(json)) readAstericsGrid(json, reading);
    else throw new UnreadableFile(json === undefined ? "brokenJson" : "unknown");
    return;
  }
  const isBinary = (start.match(NOT_TEXT)?.length ?? 0) > 1 + start.length / 200;
  if (isBinary || MARKUP_START.test(start)) throw new UnreadableFile("unknown");
  if (size > FILE_LIMITS.listBytes) throw new UnreadableFile("listTooBig");
  readList(text, reading);
  if (reading.boards[0]?.words.length === 0 && reading.skipped.length === 0)
    throw new UnreadableFile("empty");
}

/** Call this before a file is loaded, so that one that is too large is refused at once. */
export function checkFileSize(size: number): void {
  if (size > FILE_LIMITS.bytes) throw new UnreadableFile("tooBig");
}

interface ReadOptions {
  language?: string;
  /** Told the share that has been read, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** The boards of a file of any kind that we know, the main one first. Throws `UnreadableFile`. */
export function readWords(
  bytes: Uint8Array,
  { language, onProgress = () => undefined }: ReadOptions = {},
): Reading {
  checkFileSize(bytes.length);
  const reading = new Reading(language);
  if (isZip(bytes)) readArchive(bytes, reading, onProgress);
  else readText(decodeText(bytes), bytes.length, reading);
  return reading;
}
