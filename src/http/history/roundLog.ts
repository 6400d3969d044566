import { setImmediate as nextTurn } from "node:timers/promises";
import { stringify, type Options } from "csv-stringify/sync";
import type { LogEntry, RoundDetail, RoundOptions } from "../../protocol/history.ts";

type Setup = Pick<RoundDetail, "sessionId" | "mode" | "seed"> & RoundOptions;
type LogLine = LogEntry & Partial<Setup>;

/** People's spreadsheets refer to these by position: new ones go at the end. */
const COLUMNS = [
  "seq",
  "at",
  "roundMs",
  "type",
  "userId",
  "role",
  "bot",
  "foodId",
  "effect",
  "wave",
  "angle",
  "correct",
  "points",
  "score",
  "sessionId",
  "mode",
  "seed",
  "roundSeconds",
  "pace",
  "foods",
] satisfies (keyof LogLine)[];

/** Where a cell may begin with a formula's sign. In much of Europe, Excel also starts a cell at a semicolon. */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

const CSV: Options = {
  columns: COLUMNS,
  record_delimiter: "windows",
  // The library's own `escape_formulas` would also turn a negative number into text.
  cast: { boolean: String, string: (text) => text.replace(BEFORE_FORMULA, "'") },
};

/** A few milliseconds' work; games take their steps in between. */
const ROWS_AT_ONCE = 500;

/** The first line also says how the round was set up, so that a downloaded log stands by itself. */
export function logWithSetup({ sessionId, mode, seed, options }: RoundDetail, log: LogEntry[]): LogLine[] {
  return log.map((entry, index) => (index === 0 ? { ...entry, sessionId, mode, seed, ...options } : entry));
}

export async function logAsCsv(log: LogLine[]): Promise<string> {
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  let csv = stringify([], { ...CSV, bom: true, header: true });
  for (let from = 0; from < log.length; from += ROWS_AT_ONCE) {
    const rows = log
      .slice(from, from + ROWS_AT_ONCE)
      .map((line) => ({ ...line, foods: line.foods?.join(" ") }));
    csv += stringify(rows, CSV);
    await nextTurn();
  }
  return csv;
}
