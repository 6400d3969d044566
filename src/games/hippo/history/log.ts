import { FIRST_LOG_COLUMNS, type LogEntry, type RoundDetail } from "../../../protocol/history.ts";
import type { CoreWord, Verb, WordId } from "../vocabulary.ts";

interface HippoRoundOptions {
  roundSeconds: number;
  pace: number;
  foods: WordId[];
}

export type HippoRoundDetail = RoundDetail<HippoRoundOptions>;

/** The fields of the types `pick`, `word`, `wave`, `catch`, `effect` and `idle`. */
export interface HippoLogEntry extends LogEntry {
  foodId?: WordId;
  effect?: Verb;
  wave?: number;
  /** A wave's angle, in degrees. */
  angle?: number;
  /** Whether the caught food was the one that was asked for. */
  correct?: boolean;
  /** What the session's own words called the food and the verb. */
  label?: string;
  effectLabel?: string;
  word?: CoreWord;
  /** True for the pick that the word "more" brought about. */
  repeated?: boolean;
  /** The play time since which nobody has steered. */
  sinceMs?: number;
}

/** The released columns. New ones go at the end of `LATER_LOG_COLUMNS`. */
export const LOG_COLUMNS = [
  ...FIRST_LOG_COLUMNS,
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
] satisfies (keyof (HippoLogEntry & HippoRoundDetail & HippoRoundOptions))[];

export const LATER_LOG_COLUMNS = [
  "label",
  "effectLabel",
  "word",
  "repeated",
  "sinceMs",
] satisfies (keyof HippoLogEntry)[];
