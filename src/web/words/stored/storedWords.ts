import locales from "texts:./locales";
import { BUILT_IN_SETS, type Labels } from "../../../words/builtIn.ts";
import { VERBS } from "../../../words/wordSet.ts";
import { catalogue } from "../../loading/catalogue.ts";
import type english from "./locales/en.json";

// A child's progress has a built-in word by its id, and any other by its label.

const t = catalogue<typeof english>(locales);
const FOOD_PICTURES = new Map(Object.entries(BUILT_IN_SETS.foods));
const CORE_WORDS = ["more", "stop", "go"];

export function labelOfStored(word: string, labels: Labels): string {
  const verb = VERBS.find((id) => id === word);
  if (verb) return t(verb);
  return labels[`${CORE_WORDS.includes(word) ? "core" : "foods"}.${word}`] ?? word;
}

export function pictureOfStored(word: string): string | undefined {
  return FOOD_PICTURES.get(word);
}
