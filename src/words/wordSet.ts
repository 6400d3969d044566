import { picture, UPLOADED_PICTURE, type WordSet } from "../protocol/words.ts";

export type Verbs = NonNullable<WordSet["verbs"]>;
export const VERBS = ["freeze", "grow", "burn"] as const satisfies (keyof Verbs)[];

/** A word as the teacher has it, before it gets an id and its photo is uploaded. */
export interface DraftWord {
  label: string;
  say?: string;
  /** An emoji, an upload's path, or a photo as a data URL. */
  picture?: string;
  row?: number;
  column?: number;
  /** What follows the set's language: a built-in word's label, or a suggested picture. */
  follows?: "label" | "picture";
}

export interface DraftSet {
  name: string;
  language: string;
  words: DraftWord[];
  verbs: Verbs;
}

/** One line of text, from anything that a file may hold in a text's place. */
export function cleanText(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "number") return "";
  const line = String(value).replace(/[\s\p{Cc}\p{Cs}]+/gu, " ");
  return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(line) ? line.trim().normalize() : "";
}

/** In Unicode code points, as the protocol counts. */
export function lengthOf(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);
}

export function isEmojiText(text: string): boolean {
  return !UPLOADED_PICTURE.test(text) && picture.safeParse(text).success;
}

/** Ids come from the labels, so that a word has the same id in every set. */
export function withIds<Word extends DraftWord>(words: Word[]): (Word & { id: string })[] {
  const taken = new Set<string>();
  return words.map((word, index) => {
    const stem = word.label
      .toLowerCase()
      .replace(/[^a-z\d]/gu, (sign) => (sign === " " ? "-" : (sign.codePointAt(0) ?? 0).toString(36)))
      .slice(0, 28);
    const id = taken.has(stem) ? `${stem}_${index}` : stem;
    taken.add(id);
    return { ...word, id };
  });
}

/** The board, row by row, with undefined for a gap. Words without a place fill rows below the others. */
export function layOut<Word extends DraftWord>(words: Word[]): (Word | undefined)[][] {
  const rows: (Word | undefined)[][] = [];
  const loose: Word[] = [];
  for (const word of words) {
    if (word.row === undefined || word.column === undefined) loose.push(word);
    else (rows[word.row] ??= [])[word.column] = word;
  }
  const widest = Math.max(0, ...Object.values(rows).map((row) => row.length));
  const looseRows = Math.max(1, Math.round(Math.sqrt(loose.length / 1.5)));
  const columns = Math.max(widest, Math.ceil(loose.length / looseRows));
  while (loose.length > 0) rows.push(loose.splice(0, columns));
  return Array.from(rows.keys(), (row) =>
    Array.from({ length: columns }, (_, column) => rows[row]?.[column]),
  );
}

/** Adds words to a set. One that is there already is left out, and one whose place is taken loses its place. */
export function addWords(words: DraftWord[], added: DraftWord[]): DraftWord[] {
  const all = [...words];
  for (const { row, column, ...word } of added) {
    if (words.some(({ label }) => label === word.label)) continue;
    const isFree = row !== undefined && !all.some((other) => other.row === row && other.column === column);
    all.push(isFree ? { ...word, row, column } : word);
  }
  return all;
}

/** Verbs as they were typed, without those that were left blank. */
export function cleanVerbs(verbs: Verbs): Verbs {
  return Object.fromEntries(
    VERBS.map((verb) => [verb, cleanText(verbs[verb])] as const).filter(([, label]) => label),
  );
}
