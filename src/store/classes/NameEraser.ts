import { ERASED_NAME } from "../../protocol/history.ts";

/** The fields of every game whose text is never a name, though a child may be called "start" or "Easy". */
const SHARED_ID_FIELDS = ["type", "at", "role", "game", "mode"];

/** Beside one of these, a name is part of a longer word. Scripts that have no spaces give no such sign. */
const LETTER = String.raw`[\p{Cased}\p{sc=Arabic}\p{sc=Hebrew}\p{N}\p{M}]`;

/** A name as it stands within stored JSON. */
export function asInJson(name: string): string {
  return JSON.stringify(name).slice(1, -1);
}

/** Takes one name out of a round's JSON, and leaves the others' whole: erasing Max spares "Max B". */
export class NameEraser {
  /** Whether the name has been found anywhere but in a `userId`. */
  hasReplacedText = false;
  readonly #names: RegExp;
  readonly #idFields: Set<string>;

  constructor(
    private readonly name: string,
    namesInRound: string[],
    idFields: readonly string[],
  ) {
    const longestFirst = [...new Set([name, ...namesInRound])].sort((a, b) => b.length - a.length);
    const choices = longestFirst.map((each) => each.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
    this.#names = new RegExp(`(?<!${LETTER})(?:${choices})(?!${LETTER})`, "gu");
    this.#idFields = new Set([...SHARED_ID_FIELDS, ...idFields]);
  }

  /** Takes a log entry, a round's options or a player's summary. Text that is no JSON object loses the name too. */
  fromJson(json: string): string {
    if (!json.includes(asInJson(this.name))) return json;
    const stored = parseObject(json);
    if (!stored) return json.replaceAll(asInJson(this.name), ERASED_NAME);
    const fields = Object.entries(stored).flatMap(([field, value]) => {
      if (field === "userId") return value === this.name ? [] : [[field, value]];
      return [[field, this.#idFields.has(field) ? value : this.#fromValue(value)]];
    });
    return JSON.stringify(Object.fromEntries(fields));
  }

  #fromValue(value: unknown): unknown {
    if (typeof value === "string") return this.#fromText(value);
    if (Array.isArray(value)) return value.map((item) => this.#fromValue(item));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.#fromText(key), this.#fromValue(item)]),
    );
  }

  #fromText(text: string): string {
    const erased = text.replace(this.#names, (found) => (found === this.name ? ERASED_NAME : found));
    this.hasReplacedText ||= erased !== text;
    return erased;
  }
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
