import type { Logger } from "pino";
import type { Database } from "./database/Database.ts";
import type { StoreLimits } from "./limits.ts";
import type { Trouble } from "./Trouble.ts";

/** What every part of an open store shares. */
export interface StoreParts {
  database: Database;
  /** Names this run of this process in the database. It is never used again. */
  runId: string;
  limits: StoreLimits;
  trouble: Trouble;
  log: Logger;
}
