import { language } from "../loading/catalogue.ts";

/** The page's language as the reader's own country writes it, which decides the order of day and month. */
const locale = navigator.languages.find((tag) => tag.split("-")[0] === language) ?? language;

/** In the reader's own time zone. */
export function formatDate(date: string | Date, options: Intl.DateTimeFormatOptions): string {
  return new Date(date).toLocaleString(locale, options);
}

export function dateAndTime(iso: string): string {
  return formatDate(iso, { dateStyle: "medium", timeStyle: "short" });
}
