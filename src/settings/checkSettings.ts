import { StartError } from "../StartError.ts";
import type { Settings } from "./Settings.ts";

/** Refuses settings that are each fine but cannot work together. */
export function checkSettings({ redisUrl, databaseUrl, publicAddress }: Settings): void {
  if (redisUrl && !databaseUrl) {
    throw new StartError("REDIS_URL needs DATABASE_URL too: several processes cannot share a SQLite file.");
  }
  if (redisUrl && !publicAddress) {
    throw new StartError(
      "REDIS_URL needs PUBLIC_ADDRESS too: the host and port where clients reach this process.",
    );
  }
}
