import { useEffect, useState } from "preact/hooks";
import type { InSession } from "../session/Session.ts";
import { askHistory, problemOf, roundPath } from "./historyApi.ts";

const ASK_AGAIN_MS = 1500;
/** A round is stored a moment after it ends, so the first refusals may not be the last word. */
const MOST_REFUSALS = 4;

/** Whether the server opens the last round's report to this seat. A spectator may have been its presenter. */
export function useHasReport({ session, view }: InSession): boolean {
  const [openRound, setOpenRound] = useState<string>();
  const { roundId } = view;
  const { seatToken } = session.seat;
  const worthAsking = view.mayHost || view.me?.role === "Spectator";

  useEffect(() => {
    if (!worthAsking) return undefined;
    let refusals = 0;
    const ask = () => {
      askHistory(roundPath(roundId), { seatToken }).then(
        () => {
          clearInterval(timer);
          setOpenRound(roundId);
        },
        (error: unknown) => {
          const refused = ["forbidden", "missing"].includes(problemOf(error));
          if (refused && ++refusals >= MOST_REFUSALS) clearInterval(timer);
        },
      );
    };
    const timer = setInterval(ask, ASK_AGAIN_MS);
    ask();
    return () => clearInterval(timer);
  }, [worthAsking, roundId, seatToken]);

  return openRound === roundId;
}
