import { ALL_LABELS } from "../../../words/allLabels.ts";
import type { Labels } from "../../../words/builtIn.ts";
import { isFoodId, type FoodId } from "../vocabulary.ts";
import type { HippoLogEntry } from "./log.ts";

/** Which of the 24 foods a line names. A set's word is one of them if it has that food's id and one of its labels. */
export function builtInFoodOf({ foodId, label }: HippoLogEntry): FoodId | undefined {
  if (foodId === undefined || !isFoodId(foodId)) return undefined;
  const hasLabel = (labels: Labels) => labels[`foods.${foodId}`] === label;
  return label === undefined || Object.values(ALL_LABELS).some(hasLabel) ? foodId : undefined;
}
