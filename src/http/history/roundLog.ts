import { stringify } from "csv-stringify/sync";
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

/** The first line also says how the round was set up, so that a downloaded log stands by itself. */
export function logWithSetup({ sessionId, mode, seed, options }: RoundDetail, log: LogEntry[]): LogLine[] {
  return log.map((entry, index) => (index === 0 ? { ...entry, sessionId, mode, seed, ...options } : entry));
}

export function logAsCsv(log: LogLine[]): string {
  const rows = log.map((line) => ({ ...line, foods: line.foods?.join(" ") }));
  return stringify(rows, {
    // Without the mark, Excel reads UTF-8 as the local code page.
    bom: true,
    header: true,
    columns: COLUMNS,
    record_delimiter: "windows",
    // The library's own `escape_formulas` would also turn a negative number into text.
    cast: { boolean: String, string: (text) => text.replace(BEFORE_FORMULA, "'") },
  });
}
