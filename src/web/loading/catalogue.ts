import { language, rightToLeft } from "./language.ts";
import { loadBeforeUse } from "./loadOnDemand.ts";

export { language };

type Values = Record<string, string | number>;
type Messages = Record<string, (values?: Values) => string>;
type Translate<English> = (key: keyof English & string, values?: Values) => string;
type LoadMessages = () => Promise<{ default: Messages }>;

/** What `import locales from "texts:./locales"` gives: a loader for each language's file in that folder. */
export type Locales = { en: LoadMessages } & Partial<Record<string, LoadMessages>>;

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A name that runs against the page's direction is set apart, so that it cannot reorder the words around it. */
export function isolate(name: string): string {
  const plain = withoutDirections(name);
  return RIGHT_TO_LEFT_LETTER.test(plain) === rightToLeft ? plain : `\u2068${plain}\u2069`;
}

/** A name that an earlier release stored may hold characters that turn text round. */
export function withoutDirections(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, "");
}

/**
 * Makes a folder's `t(key, values)`, where the value `name` is a person's name.
 * Its texts come after its code, so never call `t` at the top of a module.
 */
export function catalogue<English>(locales: Locales): Translate<English> {
  let messages: Messages = {};
  loadBeforeUse(async () => {
    messages = (await (locales[language] ?? locales.en)()).default;
  });
  return (key, values) =>
    messages[key]?.(typeof values?.name === "string" ? { ...values, name: isolate(values.name) } : values) ??
    key;
}
