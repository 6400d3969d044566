import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { StartError } from "../StartError.ts";

/** The lines of a text file as editors save it; none if it is absent. Unreadable bytes become U+FFFD. */
export function readLines(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw new StartError(`${basename(path)} cannot be read (${code ?? "unknown cause"}): ${path}`);
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes).split(/\r*\n|\r/);
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}
