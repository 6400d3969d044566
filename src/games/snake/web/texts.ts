import locales from "texts:./locales";
import { catalogue } from "../../../web/loading/catalogue.ts";
import type english from "./locales/en.json";

export const t = catalogue<typeof english>(locales);
