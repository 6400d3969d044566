import type { Activity } from "../../vocabulary.ts";
import { anilist } from "./anilist.ts";
import { chesscom } from "./chesscom.ts";
import { lichess } from "./lichess.ts";
import { SourceProblem } from "./SourceProblem.ts";
import { Titles, type Title } from "./Titles.ts";

export interface Service {
  name: string;
  picture: string;
  origin: string;
  titlesOf: (origin: string, userName: string) => Promise<Title[]>;
}

/** By their names in ACTIVITY_SOURCES. */
export const SERVICES: Record<string, Service> = {
  lichess: { name: "Lichess", picture: "🐴", origin: "https://lichess.org", titlesOf: lichess },
  chesscom: { name: "Chess.com", picture: "♟️", origin: "https://api.chess.com", titlesOf: chesscom },
  anilist: { name: "AniList", picture: "🍥", origin: "https://graphql.anilist.co", titlesOf: anilist },
};

export async function lookUp({ origin, titlesOf }: Service, typed: string): Promise<Activity[]> {
  const userName = typed.trim().replace(/^@/, "");
  if (!/^[\w-]{1,50}$/.test(userName)) throw new SourceProblem("unknownName");
  const titles = new Titles();
  for (const title of await titlesOf(origin, userName)) titles.add(title);
  return titles.commonest();
}
