import {
  FIRST_LOG_COLUMNS,
  type GameHistory,
  type LogEntry,
  type RoundDetail,
} from "../../protocol/history.ts";
import type { SnakeOptions } from "./messages.ts";
import type { CrashCause } from "./vocabulary.ts";

export type SnakeRoundDetail = RoundDetail<SnakeOptions>;

/** The fields of the types `eat`, `crash` and `trapped`. */
export interface SnakeLogEntry extends LogEntry {
  /** The snake's cells: after it ate, or before it left the board. */
  length?: number;
  cause?: CrashCause;
}

const LOG_COLUMNS = [
  ...FIRST_LOG_COLUMNS,
  "length",
  "cause",
  "points",
  "score",
  "sessionId",
  "seed",
  "size",
  "stepMs",
  "walls",
  "speedUp",
  "ending",
  "roundSeconds",
] satisfies (keyof (SnakeLogEntry & SnakeRoundDetail & SnakeOptions))[];

export const snakeHistory: GameHistory<SnakeLogEntry> = {
  logColumns: LOG_COLUMNS,
  idFields: ["cause", "walls", "ending"],
};
