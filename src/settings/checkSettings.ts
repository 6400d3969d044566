import { StartError } from "../StartError.ts";
import { DEFAULT_SETTINGS } from "./defaults.ts";
import { DEFINITIONS } from "./definitions.ts";
import { parseSetting } from "./parseSetting.ts";
import type { Settings } from "./Settings.ts";

const PLACE = "The options of startServer";

/**
 * Checks the options of `startServer` by the same formats as the environment, so "60" gives 60, and fills in the
 * defaults. It also refuses settings that cannot work together.
 */
export function checkSettings(options: { [Key in keyof Settings]?: unknown }): Settings {
  const settings = { ...DEFAULT_SETTINGS };
  for (const key of Object.keys(DEFINITIONS) as (keyof Settings)[]) {
    if (options[key] != null) Object.assign(settings, { [key]: readOption(key, options[key]) });
  }

  const { redisUrl, databaseUrl, publicAddress } = settings;
  if (redisUrl && !databaseUrl) {
    throw new StartError("REDIS_URL needs DATABASE_URL too: several processes cannot share a SQLite file.");
  }
  if (redisUrl && !publicAddress) {
    throw new StartError(
      "REDIS_URL needs PUBLIC_ADDRESS too: the host and port where clients reach this process.",
    );
  }
  return settings;
}

function readOption(key: keyof Settings, value: unknown): unknown {
  const definition = DEFINITIONS[key];
  const isList = Array.isArray(value) && Array.isArray(DEFAULT_SETTINGS[key]);
  const items: unknown[] = isList ? value : [value];
  if (!items.every((item) => typeof item === "string" || typeof item === "number")) {
    throw new StartError(`${PLACE}: ${definition.name} must be ${definition.format.expected}.`);
  }
  const text = items.join();
  const parsed = parseSetting({ text, place: PLACE }, definition);

  if (key === "allowedOrigins" && isList) {
    const inexact = items.find((origin) => URL.parse(String(origin))?.origin !== origin);
    if (inexact !== undefined) {
      throw new StartError(
        `${PLACE}: write each origin as browsers send it, not ${JSON.stringify(inexact)}.`,
      );
    }
  }
  // In code, a space at either end of a password or a path is kept.
  return key === "adminPassword" || key === "dataDir" ? text : parsed;
}
