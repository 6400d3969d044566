import type { Logger } from "pino";
import type { GameHistories } from "../protocol/history.ts";
import type { Database } from "./database/Database.ts";
import type { StoreLimits } from "./limits.ts";
import type { DatabaseHealth } from "./DatabaseHealth.ts";
import type { UnreadableRows } from "./UnreadableRows.ts";

/** What every part of an open store shares. */
export interface StoreParts {
  database: Database;
  /** Names this run of this process in the database. It is never used again. */
  runId: string;
  limits: StoreLimits;
  health: DatabaseHealth;
  games: GameHistories;
  unreadable: UnreadableRows;
  log: Logger;
}
