import { FOODS_BY_CATEGORY, VERB_COLORS, type FoodId, type Verb } from "../vocabulary.ts";
import type { Payload } from "./serverMessages.ts";

// The paths are those of the original client's own pictures and sounds.

/** The published API spells a verb as its id, and the original client as an object. */
export type VerbSpelling = "id" | "object";

export function describeFood(id: FoodId): Payload<"AAC_TARGET_FOOD">["targetFoodData"] {
  const categories: [string, readonly FoodId[]][] = Object.entries(FOODS_BY_CATEGORY);
  const category = categories.find(([, ids]) => ids.includes(id))?.[0] ?? "";
  const file = id === "hotdog" ? "hot-dog" : id;
  return {
    id,
    type: id,
    name: file.split("-").map(capitalize).join(" "),
    imagePath: `/assets/${category}/${file}.webp`,
    audioPath: `/audio/${category}/${file}.mp3`,
  };
}

export function describeVerb(id: Verb, spelling: VerbSpelling): Payload<"PLAYER_EFFECT_BROADCAST">["effect"] {
  if (spelling === "id") return id;
  const paths = { imagePath: `/assets/verbs/${id}.png`, audioPath: `/audio/verbs/${id}.mp3` };
  return { id, name: capitalize(id), color: VERB_COLORS[id], ...paths };
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
