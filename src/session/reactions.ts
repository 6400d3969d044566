import type { SessionCommands } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { countAgainst } from "./rateLimit.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const LIMIT = { times: 5, perMs: 10_000, message: "At most 5 reactions in 10 seconds" };

export function react(session: Session, seat: Seat, { emoji }: SessionCommands["REACT"]): void {
  if (!session.state.reactions) throw new Refusal("FORBIDDEN", "The host has turned reactions off");
  seat.reactedAtMs = countAgainst(LIMIT, seat.reactedAtMs, session.uptimeMs);
  session.emit({ type: "reaction", seat, emoji });
}
