import { recall, remember } from "../storage.ts";

/** Filled in by the build: the languages in src/web/locales. */
declare const LANGUAGES: string[];

const STORAGE_KEY = "hippo.language";

export const languages = LANGUAGES;

/** The language that was chosen on this device, or else the first of the browser's that the page has. */
export const language =
  [String(recall("localStorage", STORAGE_KEY)), ...navigator.languages]
    .flatMap((tag) => [tag, tag.replace(/-.*/, "")])
    .find((tag) => LANGUAGES.includes(tag)) ?? "en";

export const rightToLeft = /^(ar|fa|he|ur)\b/.test(language);

document.documentElement.lang = language;
document.documentElement.dir = rightToLeft ? "rtl" : "ltr";

/** Only one language is ever loaded, so another takes a new page. That returns to its seat by itself. */
export function chooseLanguage(chosen: string): void {
  remember("localStorage", STORAGE_KEY, chosen);
  if (chosen !== language) location.reload();
}
