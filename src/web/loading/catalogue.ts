import { loadBeforeUse } from "./loadOnDemand.ts";

type Values = Record<string, string | number>;
type Messages = Record<string, (values?: Values) => string>;
type Translate<English> = (key: keyof English & string, values?: Values) => string;
type LoadMessages = () => Promise<{ default: Messages }>;

/** What `import locales from "texts:./locales"` gives: a loader for each language's file in that folder. */
export type Locales = { en: LoadMessages } & Partial<Record<string, LoadMessages>>;

/** Filled in by the build: the languages in src/web/locales. */
declare const LANGUAGES: string[];

const RIGHT_TO_LEFT = /^(ar|fa|he|ur)\b/;

/** The first of the browser's languages that the page has. It also chooses the voices on offer. */
export const language =
  navigator.languages
    .flatMap((tag) => [tag, tag.replace(/-.*/, "")])
    .find((tag) => LANGUAGES.includes(tag)) ?? "en";

document.documentElement.lang = language;
document.documentElement.dir = RIGHT_TO_LEFT.test(language) ? "rtl" : "ltr";

/** Makes a folder's `t(key, values)`. Its texts come after its code, so never call `t` at the top of a module. */
export function catalogue<English>(locales: Locales): Translate<English> {
  let messages: Messages = {};
  loadBeforeUse(async () => {
    messages = (await (locales[language] ?? locales.en)()).default;
  });
  return (key, values) => messages[key]?.(values) ?? key;
}
