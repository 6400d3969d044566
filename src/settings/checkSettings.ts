import { StartError } from "../StartError.ts";
import { DEFINITIONS } from "./definitions.ts";
import { parseSetting } from "./parseSetting.ts";
import type { Settings } from "./Settings.ts";

/** Holds a caller from code to the values that a person may write, and refuses those that cannot work together. */
export function checkSettings(settings: Settings): void {
  const place = "The options of startServer";
  for (const key of Object.keys(DEFINITIONS) as (keyof Settings)[]) {
    const text = String(settings[key] ?? "");
    // Else an empty password would be the admin's.
    if (text !== "" || settings[key] === "") parseSetting({ text, place }, DEFINITIONS[key]);
  }

  const { allowedOrigins, redisUrl, databaseUrl, publicAddress } = settings;
  const inexact = allowedOrigins.find((origin) => URL.parse(origin)?.origin !== origin);
  if (inexact !== undefined) {
    throw new StartError(`${place}: write each origin as browsers send it, not ${JSON.stringify(inexact)}.`);
  }
  if (redisUrl && !databaseUrl) {
    throw new StartError("REDIS_URL needs DATABASE_URL too: several processes cannot share a SQLite file.");
  }
  if (redisUrl && !publicAddress) {
    throw new StartError(
      "REDIS_URL needs PUBLIC_ADDRESS too: the host and port where clients reach this process.",
    );
  }
}
