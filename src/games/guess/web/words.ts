import locales from "texts:../../../words/locales";
import { catalogue } from "../../../web/loading/catalogue.ts";
import { BUILT_IN_SETS } from "../../../words/builtIn.ts";
import english from "../../../words/locales/en.json" with { type: "json" };
import { keyOf } from "../labels.ts";
import { CLUES, PICTURE_TYPES, type Activity, type PictureType } from "../vocabulary.ts";
import { t } from "./texts.ts";
import type { GuessView } from "./view.ts";

// A picture travels in no language of its own: as an activity under its English label, and as an answer by its
// emoji. So it is one card for all who chose it, and each device shows it in its own language.

const builtInLabel = catalogue<Record<string, string>>(locales);

/** Something to show, and to speak. */
export interface Shown {
  label: string;
  picture: string;
}

export interface BoardWord extends Shown {
  /** What is sent when it is chosen: as an answer, and as something to share. */
  text: string;
  activity: Activity;
  row?: number;
  column?: number;
}

/** The types that our page gives, each with the picture of a card that has none of its own. */
const TYPE_PICTURES = {
  food: "🍽️",
  animal: "🐾",
  color: "🎨",
  place: "🗺️",
  game: "🎲",
  word: "💬",
  thing: "💡",
  song: "🎵",
  video: "📺",
  opening: "♟️",
  anime: "🍥",
  manga: "📖",
} as const;
type KnownType = keyof typeof TYPE_PICTURES;

const isKnown = (type: string): type is KnownType => Object.hasOwn(TYPE_PICTURES, type);

export function showType(type: string): Shown {
  return isKnown(type)
    ? { label: t(`types.${type}`), picture: TYPE_PICTURES[type] }
    : { label: type, picture: TYPE_PICTURES.thing };
}

export function pictureBoard(type: PictureType): BoardWord[] {
  const set = PICTURE_TYPES[type];
  return Object.entries<string>(BUILT_IN_SETS[set]).map(([id, picture]) => {
    const key = `${set}.${id}` as keyof typeof english;
    return {
      label: builtInLabel(key),
      picture,
      text: picture,
      activity: { type, label: english[key], sublabel: "", icon: picture },
    };
  });
}

export function clueBoard(): (Shown & { text: string })[] {
  const ids = Object.keys(CLUES) as (keyof typeof CLUES)[];
  return ids.map((id) => ({ label: t(`clues.${id}`), picture: CLUES[id], text: CLUES[id] }));
}

/** The class's own words. One that a picture board has too is the same card as there. */
export function ownBoard({ ownWords }: GuessView): BoardWord[] {
  return ownWords.map(({ label, picture, row, column }) => ({
    ...{ label, picture, text: label },
    ...(row >= 0 && column >= 0 && { row, column }),
    activity: wordLabelled(label)?.activity ?? { type: "word", label, sublabel: "", icon: picture },
  }));
}

let allBoards: (BoardWord & { key: string })[] | undefined;

/** The words of all picture boards. They can be listed only once the labels have loaded. */
function boardWords() {
  const types = Object.keys(PICTURE_TYPES) as PictureType[];
  return (allBoards ??= types.flatMap(pictureBoard).map((word) => ({ ...word, key: keyOf(word) })));
}

/** The picture that a typed word stands for in this device's language, if there is one. */
export function wordLabelled(label: string): BoardWord | undefined {
  const wanted = keyOf({ label });
  return boardWords().find(({ key }) => key === wanted);
}

export function showCard({ type, label, icon }: Omit<Activity, "sublabel">): Shown {
  const word = boardWords().find(({ activity }) => activity.icon === icon && activity.label === label);
  return word ?? { label, picture: icon || showType(type).picture };
}

/** A clue or a flash answer. One that is free text has no picture. */
export function showAnswer(view: GuessView, text: string): Shown {
  const word = [...boardWords(), ...clueBoard(), ...view.ownWords].find(
    (each) => ("text" in each ? each.text : each.label) === text,
  );
  return word ?? { label: text, picture: "" };
}
