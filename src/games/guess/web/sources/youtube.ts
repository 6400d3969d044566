import { listAt, textAt } from "./json.ts";
import type { Title } from "./Titles.ts";

/** Takeout puts "Watched" around each title, in the account's language. In a language not listed here it stays. */
const WATCHED =
  /^(?:Watched|Has visto|Viste|Vous avez regardé|Hai guardato|Assistiu a|Angesehen:|تمت مشاهدة)\s(.+)|^(.+)\sangesehen$/s;

/**
 * The video of one entry in Takeout's `watch-history.json`. Adverts, which have `details`, and removed videos,
 * whose title is their address, give null. An entry of another kind of file gives nothing.
 */
export function youtube(entry: unknown): Title | null | undefined {
  const [header, title] = [textAt(entry, "header"), textAt(entry, "title")];
  const address = textAt(entry, "titleUrl");
  if (!/youtube/i.test(header + address)) return undefined;
  const isVideo = /\/(watch\?|shorts\/)/.test(address);
  if (!isVideo || listAt(entry, "details").length > 0 || /https?:\/\//.test(title)) return null;
  const [, after, before] = WATCHED.exec(title) ?? [];
  return {
    type: header.includes("Music") ? "song" : "video",
    label: after ?? before ?? title,
    sublabel: textAt(entry, "subtitles", 0, "name").replace(/ - Topic$/, ""),
  };
}
