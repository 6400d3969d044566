import locales from "texts:./locales";
import { catalogue, isolate, language } from "../../../web/loading/catalogue.ts";
import type english from "./locales/en.json";

export const t = catalogue<typeof english>(locales);

/** "Ada, Ben and Cy", or "Ada, Ben, Cy and 9 more". */
export function listOf(names: readonly string[], most = 4): string {
  const told = names.slice(0, names.length > most ? most - 1 : undefined).map(isolate);
  const more = names.length - told.length;
  return new Intl.ListFormat(language).format(more > 0 ? [...told, t("more", { count: more })] : told);
}
