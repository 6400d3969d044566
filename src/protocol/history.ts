import type { Color } from "./vocabulary.ts";

/** The game that the history routes list unless they are asked for another. */
export const DEFAULT_GAME = "hippo";

export interface RoundPlayer<Role extends string = string> {
  userId: string;
  role: Role;
  color: Color | null;
  bot: boolean;
}

/** One line of a round's log. A game extends it with flat fields of its own, so that it is also one row of a CSV. */
export interface LogEntry {
  /** Counts from 0 within the round. */
  seq: number;
  /** Wall time, ISO 8601 in UTC. */
  at: string;
  /** Play time since the round began; it stands still during a pause. */
  roundMs: number;
  type: string;
  userId?: string;
  role?: string;
  bot?: boolean;
  /** What the event did to the player's score, and the score after it. */
  points?: number;
  score?: number;
}

/** Every game's CSV begins with these. People's spreadsheets refer to columns by position, so new ones go at the end. */
export const FIRST_LOG_COLUMNS = ["seq", "at", "roundMs", "type", "userId", "role", "bot"] as const;

/** An item of `GET /api/rounds`. */
export interface RoundSummary {
  id: string;
  sessionId: string;
  game: string;
  /** Empty in a game that has no modes. */
  mode: string;
  /** False for a round that is running, or that was reset or abandoned. */
  finished: boolean;
  startedAt: string;
  endedAt: string | null;
  scores: Record<string, number>;
}

/** `GET /api/rounds/ID`. */
export interface RoundDetail<Options = Record<string, unknown>> extends RoundSummary {
  seed: number;
  options: Options;
  players: RoundPlayer[];
}

/** An item of `GET /api/scores`. */
export interface ScoreRecord extends Pick<RoundSummary, "sessionId" | "game" | "mode"> {
  roundId: string;
  userId: string;
  points: number;
  endedAt: string;
}

/** What one person did in one role of a round. Their progress shows the figures that the game gives. */
export interface PlayerSummary {
  userId: string;
  role: string;
  /** How often they said each word: a built-in one by its id, any other by its label. */
  words?: Record<string, number>;
  /** Their right and wrong tries, without those from the time in which nobody steered. */
  correct?: number;
  wrong?: number;
  /** For how much play time they had the seat, and in how much of that nobody steered. */
  playedMs?: number;
  idleMs?: number;
  pace?: number;
}

/** One round of a child's progress. `points` is absent for a role that has no score. */
export interface ProgressRound
  extends Omit<PlayerSummary, "userId">, Pick<RoundSummary, "id" | "game" | "mode"> {
  endedAt: string;
  points?: number;
}

/** `GET /api/class/children/NAME`. */
export interface ChildProgress {
  userId: string;
  words: Record<string, number>;
  /** Oldest first. */
  rounds: ProgressRound[];
}

/** An item of `GET /api/class/children`. */
export interface ClassChild {
  userId: string;
  rounds: number;
  lastPlayedAt: string;
}

/** Stands for an erased child where another's log line named them. Their own lines lose their `userId`. */
export const ERASED_NAME = "…";

/** Adds one to a total, or to one item of a total. */
export type Count<Total extends string = string> = [total: Total, item?: string];

/** A game's running totals, which outlive its deleted rounds. No two games may give a total the same name. */
export interface GameTotals<Entry extends LogEntry = LogEntry, Total extends string = string> {
  /** The totals that are one number, and those that have a number for each item. */
  plain: readonly Total[];
  byItem: readonly Total[];
  /** A table from before this server, whose row 1 has a column for each total to count on from. */
  legacyTable?: string;
  countSession(): Count<Total>[];
  countRound(round: Pick<RoundDetail, "mode" | "players">): Count<Total>[];
  countEntry(entry: Entry): Count<Total>[];
}

/** What the store and the routes need to know of one game. */
export interface GameHistory<Entry extends LogEntry = LogEntry> {
  /** The log's CSV columns: fields of its entries, `sessionId`, `mode`, `seed`, and options of its rounds. */
  logColumns?: readonly string[];
  /** These follow only in a log that uses one of them, so that any other keeps the columns of an earlier release. */
  laterLogColumns?: readonly string[];
  totals?: GameTotals<Entry>;
  /** Whether only the admin may read a round's report and log before it has ended. */
  secretWhileRunning?: boolean;
  /** The fields of log entries and options that hold the game's own ids. An erased name is taken out of all others. */
  idFields?: readonly string[];
  /** Called once, as a class's round is finished. Bots are dropped, and a player left out gets their role and points. */
  summarize?(round: RoundDetail, log: Entry[]): PlayerSummary[];
}

/** By the game's name. */
export type GameHistories = Readonly<Record<string, GameHistory>>;
