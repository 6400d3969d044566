import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { stringify, type Options } from "csv-stringify/sync";
import type { GameHistory, LogEntry, RoundDetail } from "../../protocol/history.ts";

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

/** Writing this many rows takes a few milliseconds, and then the games may step. */
const ROWS_AT_ONCE = 500;

/** The first line also says how the round was set up, so that a downloaded log stands by itself. */
export function logWithSetup({ sessionId, mode, seed, options }: RoundDetail, log: LogEntry[]): LogEntry[] {
  return log.map((entry, index) => (index === 0 ? { ...entry, sessionId, mode, seed, ...options } : entry));
}

/** For a game that names no columns, or that this server does not have, every field that occurs is one. */
function columnsOf(log: LogEntry[], { logColumns, laterLogColumns = [] }: GameHistory): readonly string[] {
  const used = new Set(log.flatMap(Object.keys));
  if (!logColumns) return [...used];
  return laterLogColumns.some((column) => used.has(column))
    ? [...logColumns, ...laterLogColumns]
    : logColumns;
}

export async function logAsCsv(log: LogEntry[], game: GameHistory = {}): Promise<string> {
  const columns = columnsOf(log, game);
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  let csv = stringify([], { ...CSV, columns, bom: true, header: true });
  for (let from = 0; from < log.length; from += ROWS_AT_ONCE) {
    csv += stringify(log.slice(from, from + ROWS_AT_ONCE), { ...CSV, columns });
    await yieldToEventLoop();
  }
  return csv;
}
