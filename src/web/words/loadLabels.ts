import locales from "texts:../../words/locales";
import type { Labels } from "../../words/builtIn.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";

/** The built-in words' labels in one language, or in English where we lack it. */
export async function loadLabels(language: string): Promise<Labels> {
  const { default: messages } = await loadOnDemand(locales[language.replace(/-.*/, "")] ?? locales.en);
  return Object.fromEntries(Object.entries(messages).map(([key, message]) => [key, message()]));
}
