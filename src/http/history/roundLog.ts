import { stringify, type Options } from "csv-stringify/sync";
import type { GameHistory, LogEntry, RoundDetail } from "../../protocol/history.ts";
import { mapInSlices } from "../../slices.ts";

/** Where a cell may begin with a formula's sign. In much of Europe, Excel also starts a cell at a semicolon. */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The library's own `escape_formulas` would also turn a negative number into text. */
const escapeFormulas = (text: string) => text.replace(BEFORE_FORMULA, "'");

const CSV: Options = {
  record_delimiter: "windows",
  cast: {
    boolean: String,
    string: escapeFormulas,
    object: (value) => escapeFormulas(Array.isArray(value) ? value.join(" ") : JSON.stringify(value)),
  },
};

const ROWS_AT_ONCE = 20;

/** The first line also says how the round was set up, so that a downloaded log stands by itself. */
export function logWithSetup({ sessionId, mode, seed, options }: RoundDetail, log: LogEntry[]): LogEntry[] {
  return log.map((entry, index) => (index === 0 ? { ...entry, sessionId, mode, seed, ...options } : entry));
}

/** For a game that names no columns, or that this server does not have, every field that occurs is one. */
async function columnsOf(log: LogEntry[], { logColumns, laterLogColumns = [] }: GameHistory) {
  const used = new Set<string>();
  await mapInSlices(log, (entry) => {
    for (const field of Object.keys(entry)) used.add(field);
  });
  if (!logColumns) return [...used];
  return laterLogColumns.some((column) => used.has(column))
    ? [...logColumns, ...laterLogColumns]
    : logColumns;
}

export async function logAsCsv(log: LogEntry[], game: GameHistory = {}): Promise<Buffer> {
  const options = { ...CSV, columns: await columnsOf(log, game) };
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  const header = stringify([], { ...options, bom: true, header: true });
  return encodeInSlices(log, header, (entries) => stringify(entries, options), "");
}

export function logAsJson(log: LogEntry[]): Promise<Buffer> {
  const encode = (entries: LogEntry[], isFirst: boolean) =>
    (isFirst ? "" : ",") + JSON.stringify(entries).slice(1, -1);
  return encodeInSlices(log, "[", encode, "]");
}

/** A long log is about a megabyte, and turning so much text into bytes at once would hold up a step. */
async function encodeInSlices(
  log: LogEntry[],
  head: string,
  encode: (entries: LogEntry[], isFirst: boolean) => string,
  tail: string,
): Promise<Buffer> {
  const starts = Array.from({ length: Math.ceil(log.length / ROWS_AT_ONCE) }, (_, at) => at * ROWS_AT_ONCE);
  const parts = await mapInSlices(starts, (start) =>
    Buffer.from(encode(log.slice(start, start + ROWS_AT_ONCE), start === 0)),
  );
  return Buffer.concat([Buffer.from(head), ...parts, Buffer.from(tail)]);
}
