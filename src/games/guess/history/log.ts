import { FIRST_LOG_COLUMNS, type LogEntry, type RoundDetail } from "../../../protocol/history.ts";
import type { Side } from "../vocabulary.ts";

interface GuessRoundOptions {
  cards: number;
  pace: number;
  patient: boolean;
}

export type GuessRoundDetail = RoundDetail<GuessRoundOptions>;

/** The fields of the types `card`, `skip`, `vote`, `owner`, `impostor` and `call`. */
export interface GuessLogEntry extends LogEntry {
  cardNumber?: number;
  cardType?: string;
  label?: string;
  sublabel?: string;
  icon?: string;
  targetUserId?: string;
  choice?: Side;
  /** Absent for the vote of somebody whom the class was looking for. */
  correct?: boolean;
}

export const LOG_COLUMNS = [
  ...FIRST_LOG_COLUMNS,
  ...(["cardNumber", "cardType", "label", "sublabel", "icon", "targetUserId", "choice", "correct"] as const),
  ...(["points", "score", "sessionId", "mode", "seed", "cards", "pace", "patient"] as const),
] satisfies (keyof (GuessLogEntry & GuessRoundDetail & GuessRoundOptions))[];

/** How a player's votes went. */
export function guessesOf(userId: string, log: GuessLogEntry[]): { correct: number; wrong: number } {
  const votes = log.filter((entry) => entry.type === "vote" && entry.userId === userId);
  const count = (correct: boolean) => votes.filter((vote) => vote.correct === correct).length;
  return { correct: count(true), wrong: count(false) };
}
