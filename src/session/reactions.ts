import type { SessionCommands } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const LIMIT = { reactions: 5, seconds: 10 };

export function react(session: Session, seat: Seat, { emoji }: SessionCommands["REACT"]): void {
  if (!session.state.reactions) throw new Refusal("FORBIDDEN", "The host has turned reactions off");
  const recent = seat.reactedAtMs.filter((atMs) => session.uptimeMs - atMs < LIMIT.seconds * 1000);
  if (recent.length >= LIMIT.reactions) {
    throw new Refusal("RATE_LIMITED", `At most ${LIMIT.reactions} reactions in ${LIMIT.seconds} seconds`);
  }
  seat.reactedAtMs = [...recent, session.uptimeMs];
  session.emit({ type: "reaction", seat, emoji });
}
