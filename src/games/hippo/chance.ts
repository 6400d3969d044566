import { randomByPurpose, type Random } from "../../session/chance.ts";

const TARGET_WEIGHT = 16;

export const randomFor = randomByPurpose(["wave", "bot"]);

/** Draws one of the foods, the target with weight 16 and the others with 1. No foods give null. */
export function drawFood<Id>(foods: readonly Id[], target: Id | "", random: Random): Id | null {
  const weight = (food: Id) => (food === target ? TARGET_WEIGHT : 1);
  let roll = random() * foods.reduce((sum, food) => sum + weight(food), 0);
  return foods.find((food) => (roll -= weight(food)) < 0) ?? null;
}
