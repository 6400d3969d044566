import type { BuiltInSet } from "../../words/builtIn.ts";

export const MODES = ["classic", "impostor"] as const;
export type Mode = (typeof MODES)[number];

export const SIDES = ["heads", "tails"] as const;
export type Side = (typeof SIDES)[number];

export const PLAYERS = { min: 3, max: 32 } as const;
export const CARDS = { min: 2, max: 30, standard: 10 } as const;
export const MAX_ACTIVITIES = 50;
/** For a label, a sublabel and an answer, in Unicode code points. */
export const MAX_TEXT_LENGTH = 80;
export const MAX_TYPE_LENGTH = 32;

/** How long each stage lasts at pace 1, in seconds. */
export const STAGE_SECONDS = {
  context: 4,
  clue: 30,
  guess: 20,
  lock: 1,
  reveal: 5,
  reaction: 4,
  score: 3,
  flash_input: 25,
  flash_coin: 8,
  flash_reveal: 10,
} as const;
export type Stage = keyof typeof STAGE_SECONDS;

/** The field of a player's secret that holds their answer, in each stage that asks for one. */
export const ASKS_FOR: Partial<Record<Stage | "", "answer" | "vote" | "call">> = {
  clue: "answer",
  guess: "vote",
  flash_input: "answer",
  flash_coin: "call",
};

export const isRevealed = (stage: Stage | "") => ["reveal", "reaction", "score"].includes(stage);
export const isFlash = (stage: Stage | "") => stage.startsWith("flash_");

/** The types of activity that are answered from pictures, each with its board. */
export const PICTURE_TYPES = {
  food: "foods",
  animal: "animals",
  color: "colors",
  place: "places",
  game: "games",
} as const satisfies Record<string, BuiltInSet>;
export type PictureType = keyof typeof PICTURE_TYPES;

/** The flash round's questions, each with the type of picture that answers it. */
export const PROMPTS = {
  breakfast: "food",
  pet: "animal",
  hair: "color",
  holiday: "place",
  champion: "game",
} as const satisfies Record<string, PictureType>;
export type Prompt = keyof typeof PROMPTS;

/** Pictures that hint at a thing without naming it. */
export const CLUES = {
  big: "🐳",
  small: "🐜",
  hot: "🔥",
  cold: "🧊",
  sweet: "🍬",
  wet: "💧",
  loud: "📢",
  quiet: "🤫",
  fast: "🏎️",
  slow: "🐌",
  soft: "☁️",
  hard: "🪨",
  round: "⭕",
  outside: "🌞",
  inside: "🛋️",
  fun: "😄",
} as const;

/** Something that a player likes or did. "" stands for no sublabel or icon. */
export interface Activity {
  type: string;
  label: string;
  sublabel: string;
  icon: string;
}
