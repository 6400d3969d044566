import type { LogEntry, RoundDetail } from "../../../protocol/history.ts";
import type { FoodId, Verb } from "../vocabulary.ts";

export interface HippoRoundOptions {
  roundSeconds: number;
  pace: number;
  foods: FoodId[];
}

export type HippoRound = RoundDetail<HippoRoundOptions>;

/** The fields of the types `pick`, `wave`, `catch` and `effect`. */
export interface HippoLogEntry extends LogEntry {
  foodId?: FoodId;
  effect?: Verb;
  wave?: number;
  /** A wave's angle, in degrees. */
  angle?: number;
  /** Whether the caught food was the one that was asked for. */
  correct?: boolean;
}

/** People's spreadsheets refer to these by position: new ones go at the end. */
export const LOG_COLUMNS = [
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
] satisfies (keyof (HippoLogEntry & HippoRound & HippoRoundOptions))[];
