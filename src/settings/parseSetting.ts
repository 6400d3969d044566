import { StartError } from "../StartError.ts";
import type { Definition } from "./definitions.ts";

/** A setting's text, and where it stands, such as "arena.env line 3". */
export interface Written {
  text: string;
  place: string;
}

export function parseSetting({ text, place }: Written, { name, format, secret }: Definition): unknown {
  const parsed = format.schema.safeParse(text.trim());
  if (parsed.success) return parsed.data;
  // Any address may hold a password before its @, and two lines run together may hold one after an =.
  const shown = secret || /[@=]/.test(text) ? "" : `, not ${JSON.stringify(text)}`;
  throw new StartError(`${place}: ${name} must be ${format.expected}${shown}.`);
}
