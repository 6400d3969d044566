import locales from "texts:./locales";
import { catalogue } from "../../../web/loading/catalogue.ts";
import type { FoodId, Verb } from "../vocabulary.ts";
import type english from "./locales/en.json";

export const t = catalogue<typeof english>(locales);

/** A pick, as it is spoken: "freeze apple". */
export function pickText(foodId: FoodId, verb: Verb | "" | null): string {
  const food = t(`foods.${foodId}`);
  return verb ? t("pickWithVerb", { verb: t(`verbs.${verb}`), food }) : food;
}
