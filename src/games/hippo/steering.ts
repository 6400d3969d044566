import { takeFrames } from "./frames.ts";
import { steerHippo } from "./hippos.ts";
import { noteSteering } from "./idleness.ts";
import type { ClientMessages } from "./messages.ts";
import type { HippoSeat, HippoSession } from "./types.ts";

/** `PLAYER_MOVE`. A new goal shows that somebody steers, unless the page says that its hippo sweeps by itself. */
export function takeMove(session: HippoSession, seat: HippoSeat, move: ClientMessages["PLAYER_MOVE"]): void {
  const formerGoal = seat.hidden.goal;
  steerHippo(session, seat, move);
  if (move.byHand ?? seat.hidden.goal !== formerGoal) noteSteering(session, seat);
  if (move.frames) takeFrames(session, seat, move.frames);
}
