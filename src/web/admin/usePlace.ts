import { useEffect, useState } from "preact/hooks";

export interface Place {
  /** The round whose report is open, or "". */
  round: string;
  /** The session whose rounds are listed, or "" for all. */
  session: string;
  /** The game whose rounds and scores are listed, or "" for all. */
  game: string;
  /** From 1. */
  page: number;
}

function readPlace(): Place {
  const fields = new URLSearchParams(location.hash.slice(1));
  const page = Number(fields.get("page"));
  return {
    round: fields.get("round") ?? "",
    session: fields.get("session") ?? "",
    game: fields.get("game") ?? "",
    page: Number.isInteger(page) && page > 0 ? page : 1,
  };
}

/** Keeps what is shown in the address, so that Back, a reload and a bookmark all work. */
export function usePlace(): [Place, (change: Partial<Place>) => void] {
  const [place, setPlace] = useState(readPlace);
  useEffect(() => {
    const follow = () => setPlace(readPlace());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const go = (change: Partial<Place>) => {
    const { round, session, game, page } = { ...place, ...change };
    const fields = Object.entries({ page: String(page), session, game, round }).filter(
      ([, value]) => value !== "",
    );
    location.hash = new URLSearchParams(fields).toString();
  };
  return [place, go];
}
