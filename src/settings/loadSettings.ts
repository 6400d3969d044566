import { join } from "node:path";
import { DEFAULT_SETTINGS } from "./defaults.ts";
import { DEFINITIONS, type Definition } from "./definitions.ts";
import { parseSetting } from "./parseSetting.ts";
import { readEnvFile } from "./readEnvFile.ts";
import type { Settings } from "./Settings.ts";

/** The text of each flag on the command line, by its key in `Settings`. */
export type Flags = Record<string, string | undefined>;

export interface SettingSources {
  flags?: Flags;
  env?: Record<string, string | undefined>;
  /** Where arena.env is looked for. */
  folder?: string;
  warn?: (message: string) => void;
}

/** Each setting from the first of flags, environment, arena.env and defaults that gives it a value. */
export function loadSettings(sources: SettingSources = {}): Settings {
  const { flags = {}, env = process.env, folder = process.cwd(), warn = console.warn } = sources;
  const file = readEnvFile(join(folder, "arena.env"), warn);
  const settings = { ...DEFAULT_SETTINGS };
  for (const [key, definition] of Object.entries<Definition>(DEFINITIONS)) {
    const { name } = definition;
    const given = [
      { text: flags[key] ?? "", place: `--${name.toLowerCase().replaceAll("_", "-")}` },
      { text: env[name] ?? "", place: "The environment" },
      file.get(name),
    ].find((candidate) => candidate?.text.trim());
    if (given) Object.assign(settings, { [key]: parseSetting(given, definition) });
  }
  return settings;
}
