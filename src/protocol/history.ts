import type { Color, FoodId, Mode, Role, Verb } from "./vocabulary.ts";

export interface RoundOptions {
  roundSeconds: number;
  pace: number;
  foods: FoodId[];
}

export interface RoundPlayer {
  userId: string;
  role: Extract<Role, "Hippo Player" | "AAC User">;
  color: Color | null;
  bot: boolean;
}

export type LogEntryType =
  | "start"
  | "pick"
  | "wave"
  | "catch"
  | "effect"
  | "join"
  | "leave"
  | "drop"
  | "return"
  | "pause"
  | "resume"
  | "restore"
  | "end";

/** One line of a round's log. It is flat, so that it is also one row of the CSV. */
export interface LogEntry {
  /** Counts from 0 within the round. */
  seq: number;
  /** Wall time, ISO 8601 in UTC. */
  at: string;
  /** Play time since the round began; it stands still during a pause. */
  roundMs: number;
  type: LogEntryType;
  userId?: string;
  role?: Role;
  bot?: boolean;
  foodId?: FoodId;
  effect?: Verb;
  wave?: number;
  /** A wave's angle, in degrees. */
  angle?: number;
  correct?: boolean;
  /** What a catch did to the score, and the score after it. */
  points?: number;
  score?: number;
}

/** An item of `GET /api/rounds`. */
export interface RoundSummary {
  id: string;
  sessionId: string;
  mode: Mode;
  /** False for a round that is running, or that was reset or abandoned. */
  finished: boolean;
  startedAt: string;
  endedAt: string | null;
  scores: Record<string, number>;
}

/** `GET /api/rounds/ID`. */
export interface RoundDetail extends RoundSummary {
  seed: number;
  options: RoundOptions;
  players: RoundPlayer[];
}

/** An item of `GET /api/scores`. */
export interface ScoreRecord {
  roundId: string;
  sessionId: string;
  userId: string;
  points: number;
  mode: Mode;
  endedAt: string;
}

/** `GET /api/stats`, under the column names of the old `game_statistics` table. */
export interface Totals {
  total_sessions_played: number;
  total_hippo_players: number;
  total_aac_users: number;
  total_correct_eats: number;
  total_wrong_eats: number;
  hippo_color_counts: Record<string, number>;
  mode_counts: Record<string, number>;
  aac_food_counts: Record<string, number>;
  aac_verb_counts: Record<string, number>;
  last_updated: string | null;
}
