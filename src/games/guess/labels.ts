import { withoutAccents } from "../../words/splitWords.ts";
import { MAX_TEXT_LENGTH, type Activity } from "./vocabulary.ts";

/** Control characters, halves of characters, and the marks that turn the text after them round. */
const DISTURBING = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** One line of text that cannot disturb its neighbours. It is empty if there is nothing to see. */
export function tidy(text: string): string {
  const line = text.replace(/\s/g, " ").replace(DISTURBING, "").replace(/ +/g, " ").trim();
  return line.replace(INVISIBLE, "").trim() === "" ? "" : line;
}

/** Tidies a title or a sentence of any length, and cuts it to fit a card. */
export function fitted(text: string): string {
  const characters = Array.from(tidy(text));
  const fits = characters.length <= MAX_TEXT_LENGTH;
  return (fits ? characters : [...characters.slice(0, MAX_TEXT_LENGTH - 1), "…"]).join("");
}

/** The same for two labels that differ only in case or accents, and so are one card. */
export function keyOf({ label }: Pick<Activity, "label">): string {
  const plain = label.replace(INVISIBLE, "").normalize("NFKC");
  return withoutAccents(plain.toLowerCase());
}

/** The first of each label. */
export function distinct<Item extends Pick<Activity, "label">>(items: Item[]): Item[] {
  const keys = items.map(keyOf);
  return items.filter((item, index) => keys.indexOf(keyOf(item)) === index);
}
