import wordLocales from "texts:../../../words/locales";
import locales from "texts:./locales";
import { catalogue } from "../../../web/loading/catalogue.ts";
import type englishWords from "../../../words/locales/en.json";
import type english from "./locales/en.json";

export const t = catalogue<typeof english>(locales);

/** The labels of the 24 foods and the core words, which the server's matcher knows too. */
export const builtInLabel = catalogue<typeof englishWords>(wordLocales);
