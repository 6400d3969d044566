import { basename } from "node:path";
import leven from "leven";
import { StartError } from "../StartError.ts";
import { DEFINITIONS, type Definition } from "./definitions.ts";
import type { SettingText } from "./parseSetting.ts";
import { readLines } from "./readLines.ts";

const KNOWN = Object.values<Definition>(DEFINITIONS);
const FIRST_NAMES = KNOWN.filter(({ addedLater }) => !addedLater).map(({ name }) => name);
const LATER_NAMES = KNOWN.filter(({ addedLater }) => addedLater).map(({ name }) => name);
const ASSIGNMENT = /^(?:(?:export|set)\s+)?(?<name>[^=]+?)\s*=(?<rest>.*)$/is;
/** A quoted value and any comment after it. Curly quotes count, since text editors make them of straight ones. */
const QUOTED = /^(?:"(.*?)"|'(.*?)'|[“”„](.*?)[“”]|[‘’](.*?)[‘’])(?:\s+#.*|#[^"'“”‘’]*)?$/s;

/**
 * The settings in a file of NAME=value lines, by name. dotenv and `util.parseEnv` would not do:
 * they cut a password at its `#`, skip a line that they cannot read, and give no line numbers.
 */
export function readEnvFile(path: string, warn: (message: string) => void): Map<string, SettingText> {
  const found = new Map<string, SettingText>();
  for (const [index, untrimmed] of readLines(path).entries()) {
    const line = untrimmed.trim();
    if (line === "" || line.startsWith("#")) continue;
    const place = `${basename(path)} line ${index + 1}`;
    if (line.includes("\0")) throw notUtf8(place);
    const { name, rest } = ASSIGNMENT.exec(line)?.groups ?? {};
    if (name === undefined || rest === undefined) {
      throw new StartError(`${place}: write NAME=value, or start the line with # to make it a comment.`);
    }
    const definition = KNOWN.find((known) => known.name === name);
    if (!definition) {
      reportUnknownName(name, place, warn);
      continue;
    }
    const text = valueIn(rest, definition, place);
    if (text.includes("\uFFFD")) throw notUtf8(place);
    if (text === "") continue;
    const earlier = found.get(name);
    if (earlier && earlier.text !== text) {
      throw new StartError(`${place}: ${name} has another value in ${earlier.place}. Keep one of them.`);
    }
    found.set(name, { text, place });
  }
  return found;
}

function notUtf8(place: string): StartError {
  return new StartError(`${place}: some characters cannot be read. Save the file as UTF-8.`);
}

/** A misspelt setting stops the start. Any other name may be meant for another program, and only warns. */
function reportUnknownName(name: string, place: string, warn: (message: string) => void): void {
  const meant = nearMiss(name, FIRST_NAMES);
  if (meant) throw new StartError(`${place}: ${JSON.stringify(name)} is no setting. Did you mean ${meant}?`);
  if (!/^[\w.-]+$/.test(name)) {
    throw new StartError(`${place}: write NAME=value, with nothing before the name.`);
  }
  const perhaps = nearMiss(name, LATER_NAMES);
  const hint = perhaps ? ` Did you mean ${perhaps}?` : "";
  warn(`${place} names no setting of this server, and is ignored.${hint}`);
}

/** The one of `names` that `name` looks like a misspelling of, if any. */
function nearMiss(name: string, names: string[]): string | undefined {
  const distanceTo = (other: string) => leven(name.toUpperCase(), other);
  const nearest = names.reduce((best, next) => (distanceTo(next) < distanceTo(best) ? next : best));
  return distanceTo(nearest) <= Math.max(2, nearest.length / 3) ? nearest : undefined;
}

/** The value in what follows a line's `=`, without its quotes and its comment. */
function valueIn(rest: string, { name, secret }: Definition, place: string): string {
  if (/^\s*["'“”„‘’]/.test(rest)) {
    const quoted = QUOTED.exec(rest.trim());
    if (!quoted)
      throw new StartError(`${place}: the value of ${name} must end with the quote that opens it.`);
    return quoted.slice(1).join("");
  }
  // "# " is surely a comment. "#1" may be the end of a password, so a secret is not cut there in silence.
  const uncommented = rest.replace(/\s#(\s.*)?$/s, "");
  if (secret && /\s#/.test(uncommented)) {
    throw new StartError(
      `${place}: the # in ${name} may or may not start a comment. Put the value in quotes.`,
    );
  }
  return uncommented.replace(/\s#.*/s, "").trim();
}
