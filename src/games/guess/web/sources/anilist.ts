import { ask, parsed, textOf } from "./ask.ts";
import { field, listAt, textAt } from "./json.ts";
import { SourceProblem } from "./SourceProblem.ts";
import type { Title } from "./Titles.ts";

/** A page has at most 50 entries, which is all that a player may share. */
const QUERY = `query ($name: String) {
  Page(perPage: 50) {
    mediaList(userName: $name, status_in: [CURRENT, COMPLETED, REPEATING], sort: UPDATED_TIME_DESC) {
      media { type isAdult genres title { english romaji } }
    }
  }
}`;

/** What a user has lately watched or read. AniList does not count its genre Ecchi as adult, but a class does. */
export async function anilist(origin: string, name: string): Promise<Title[]> {
  const reply = await ask(origin, {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json" },
    body: JSON.stringify({ query: QUERY, variables: { name } }),
  });
  // GraphQL names its errors in the body, whatever the status.
  const body = parsed(reply.text);
  const error = field(body, "errors", 0);
  if (/private/i.test(textAt(error, "message"))) throw new SourceProblem("private");
  textOf({ ...reply, status: error ? Number(field(error, "status")) : reply.status });
  return listAt(body, "data", "Page", "mediaList")
    .map((entry) => field(entry, "media"))
    .filter((media) => field(media, "isAdult") === false && !listAt(media, "genres").includes("Ecchi"))
    .map((media) => ({
      type: textAt(media, "type") === "MANGA" ? "manga" : "anime",
      label: textAt(media, "title", "english") || textAt(media, "title", "romaji"),
    }));
}
