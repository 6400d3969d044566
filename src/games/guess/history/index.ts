import type { GameHistory } from "../../../protocol/history.ts";
import { guessesOf, LOG_COLUMNS, type GuessLogEntry } from "./log.ts";

export const guessHistory: GameHistory<GuessLogEntry> = {
  logColumns: LOG_COLUMNS,
  // A running round's log names the impostor's card, and its seed tells the draws to come.
  secretWhileRunning: true,
  idFields: ["choice"],
  summarize: ({ players }, log) =>
    players.map(({ userId, role }) => ({ userId, role, ...guessesOf(userId, log) })),
};
