import { ALL_LABELS } from "../../words/allLabels.ts";
import { builtInWords } from "../../words/builtIn.ts";
import { matchPhrase, type Phrase } from "../../words/matcher.ts";
import { keyOf } from "./labels.ts";
import { PICTURE_TYPES, type Activity, type PictureType } from "./vocabulary.ts";

// A picture is shared under its English label, whatever the language of the child who chose it, so that it is one
// card for all who chose it. Each page shows it in its own language.

export function pictureActivities(type: PictureType): Activity[] {
  return builtInWords(PICTURE_TYPES[type], ALL_LABELS.en).map(({ label, picture }) => ({
    type,
    label,
    sublabel: "",
    icon: picture,
  }));
}

/** Each word of the boards in every language, as a phrase that stands for its picture. */
export const BOARD_PHRASES: Phrase<string>[] = Object.entries(ALL_LABELS).flatMap(([language, labels]) =>
  Object.values(PICTURE_TYPES)
    .flatMap((set) => builtInWords(set, labels))
    .map(({ label, picture }) => ({ label, value: picture, language })),
);

/** Whether a text has the card's picture, or its label in any language. */
export function namesCard(text: string, { label, icon }: Pick<Activity, "label" | "icon">): boolean {
  if (keyOf({ label: text }) === keyOf({ label }) || (icon && text.includes(icon))) return true;
  const translations = BOARD_PHRASES.filter(({ value }) => value === icon);
  return matchPhrase(text, [{ label, value: icon }, ...translations]) !== undefined;
}
