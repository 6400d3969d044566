import type { PlayingRole } from "../../session/Game.ts";

export const PLAYING_ROLES = ["Hippo Player", "AAC User"] as const;
export const HIPPO_ROLES = {
  "Hippo Player": { seats: 4, hasScore: true, needsColor: true },
  "AAC User": { seats: 1, hasScore: false },
} satisfies Record<(typeof PLAYING_ROLES)[number], PlayingRole>;

/** In the order in which hippos take them. */
export const EDGES = ["bottom", "top", "right", "left"] as const;
export type Edge = (typeof EDGES)[number];

export const MODES = ["Easy", "Medium", "Hard"] as const;
export type Mode = (typeof MODES)[number];

export const VERBS = ["freeze", "grow", "burn"] as const;
export type Verb = (typeof VERBS)[number];

export const VERB_COLORS: Record<Verb, string> = { freeze: "#52869eff", grow: "#38a169", burn: "#f35236ff" };

export const FOODS_BY_CATEGORY = {
  fruits: ["apple", "banana", "cherry", "grape", "peach", "pear", "pineapple", "strawberry"],
  vegetables: ["avocado", "broccoli", "carrot", "eggplant", "leek", "lettuce", "mushroom", "onion"],
  "fast-foods": ["bacon", "burger", "corn-dog", "donut", "fries", "hotdog", "pizza", "sandwich"],
} as const;
export type FoodCategory = keyof typeof FOODS_BY_CATEGORY;

export const FOOD_IDS = [
  ...FOODS_BY_CATEGORY.fruits,
  ...FOODS_BY_CATEGORY.vegetables,
  ...FOODS_BY_CATEGORY["fast-foods"],
] as const;
export type FoodId = (typeof FOOD_IDS)[number];

export function isFoodId(id: string): id is FoodId {
  return FOOD_IDS.some((food) => food === id);
}

/** One of the 24 foods or, while a session has its own words, the id of one of those. */
export type WordId = string;

export const CORE_WORDS = ["more", "stop", "go"] as const;
export type CoreWord = (typeof CORE_WORDS)[number];

/** The fewest foods that a session may have in play. */
export const MIN_FOODS = 2;
