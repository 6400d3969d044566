import { ask, parsed, textOf } from "./ask.ts";
import { listAt, textAt } from "./json.ts";
import type { Title } from "./Titles.ts";

const MONTHS = 3;

/** The openings of a player's latest months of play. Each month is a request of its own. */
export async function chesscom(origin: string, name: string): Promise<Title[]> {
  const games = `${origin}/pub/player/${encodeURIComponent(name.toLowerCase())}/games`;
  const archives = listAt(parsed(textOf(await ask(`${games}/archives`))), "archives");
  // Only the month is taken from each address, so the reply cannot send us to another host.
  const months = archives.flatMap((address) => /\d{4}\/\d\d$/.exec(String(address)) ?? []).sort();
  const titles: Title[] = [];
  for (const month of months.slice(-MONTHS)) {
    const reply = await ask(`${games}/${month}`);
    if (reply.status === 404) continue;
    for (const game of listAt(parsed(textOf(reply)), "games"))
      titles.push({ type: "opening", label: openingOf(game) });
  }
  return titles;
}

/** An opening is given only as an address, such as `…/openings/Sicilian-Defense-Bowdler-Attack-2...e6`. */
function openingOf(game: unknown): string {
  const [, words = ""] = /\/openings\/([^"\d.]+)/.exec(`${textAt(game, "eco")}"${textAt(game, "pgn")}`) ?? [];
  const name = words.replace(/-/g, " ").replace(/(Defense|Opening|Game|Gambit|Attack|System) .*/, "$1");
  return name === "Undefined" ? "" : name;
}
