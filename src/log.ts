import { pino, type Logger } from "pino";
import type { Settings } from "./settings/Settings.ts";

/** Redis's and TypeORM's errors carry the arguments of what failed: a password, or children's names. */
const NEVER_LOGGED = ["err.command.args", "err.parameters"];

/** Not pino's own destination: at exit that retries for ever on a pipe or terminal that has closed. */
export function logToStdout(level: Settings["logLevel"]): Logger {
  return pino({ level, redact: NEVER_LOGGED }, process.stdout);
}
