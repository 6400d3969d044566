import { StartError } from "../StartError.ts";
import type { Definition } from "./definitions.ts";

/** A setting's text, and where it stands, such as "arena.env line 3". */
export interface SettingText {
  text: string;
  place: string;
}

export function parseSetting({ text, place }: SettingText, { name, format, secret }: Definition): unknown {
  const parsed = format.schema.safeParse(text.trim());
  if (parsed.success) return parsed.data;
  // A value with @ or = is not shown: it may be a URL with a password, or two lines that were run together.
  const shown = secret || /[@=]/.test(text) ? "" : `, not ${JSON.stringify(text)}`;
  throw new StartError(`${place}: ${name} must be ${format.expected}${shown}.`);
}
