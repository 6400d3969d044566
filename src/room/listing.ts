import type { Phase } from "../protocol/vocabulary.ts";
import type { Session } from "../session/Session.ts";

/** What the monitor shows of a room. It holds no names. */
export interface Listing {
  phase: Phase;
  people: number;
  secondsLeft: number;
  colyseusClients: number;
  jsonClients: number;
}

export function listingOf({ state, people }: Session): Listing {
  const connected = people.filter(({ player }) => player.connected);
  const jsonClients = connected.filter((seat) => seat.isLegacy).length;
  return {
    phase: state.phase,
    people: people.length,
    secondsLeft: state.timer.secondsLeft,
    colyseusClients: connected.length - jsonClients,
    jsonClients,
  };
}
