import { ask, parsed, textOf } from "./ask.ts";
import { textAt } from "./json.ts";
import type { Title } from "./Titles.ts";

/** Without a token Lichess sends 20 games a second. */
const GAMES = 60;

/** The openings of a player's latest games, without their variations. The reply has one game on each line. */
export async function lichess(origin: string, name: string): Promise<Title[]> {
  const url = `${origin}/api/games/user/${encodeURIComponent(name)}?max=${GAMES}&opening=true&moves=false`;
  const lines = textOf(await ask(url, { headers: { accept: "application/x-ndjson" } })).split("\n");
  return lines
    .filter((line) => line.trim() !== "")
    .map((line) => ({
      type: "opening",
      label: textAt(parsed(line), "opening", "name").replace(/[:,].*/, ""),
    }));
}
