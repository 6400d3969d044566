import type { SessionCommands } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Role } from "../protocol/vocabulary.ts";
import { assignRole } from "./assignments.ts";
import { addSeat } from "./joining.ts";
import { joinLine, seatsInLine } from "./line.ts";
import { requireNoRound } from "./rounds.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { savedSeatFields, savedSessionFields } from "./snapshot.ts";
import { bySittingLongest } from "./turns.ts";
import { setWords, wordSetOf } from "./words.ts";

/** The room then hands the session over, by way of `carryOver`. */
export function askToSwitch(session: Session, { game }: SessionCommands["SWITCH_GAME"]): void {
  const { games = [session.game.name] } = session.world;
  if (!games.includes(game)) {
    throw new Refusal("INVALID_MESSAGE", `SWITCH_GAME: game: must be one of ${games.join(", ")}`);
  }
  requireNoRound(session, "The game");
  if (session.seats.some(({ isLegacy }) => isLegacy)) {
    throw new Refusal(
      "FORBIDDEN",
      "The game cannot change while a JSON client is present, as it plays only this one",
    );
  }
  if (game !== session.game.name) session.emit({ type: "switch", game });
}

/** Fills a new session of another game with this one's people, host and words. Bots stay behind. */
export function carryOver(from: Session, to: Session): void {
  const { hosted, hasClass, reactions, muted } = from.state;
  to.state.assign({ hosted, hasClass, reactions, muted });
  setWords(to, wordSetOf(from.state));
  const copies = new Map(from.people.map((seat) => [seat, copySeat(from, seat, to)]));

  const sitting = from.people.filter(({ plays }) => plays).sort(bySittingLongest);
  const queue = [...sitting, ...seatsInLine(from).filter(({ role }) => role !== "Presenter")];
  const rank = ({ player, plays }: Seat) => (plays ? (player.pinned ? 0 : 1) : player.connected ? 2 : 3);
  const [mainRole = ""] = Object.keys(to.game.roles);
  for (const seat of [...queue].sort((a, b) => rank(a) - rank(b)).flatMap((seat) => copies.get(seat) ?? [])) {
    const role = [seat.formerRoles[to.game.name], mainRole].find((role) => role && hasRoom(to, role));
    assignRole(to, seat, role ?? "Spectator");
  }
  for (const seat of queue.flatMap((seat) => copies.get(seat) ?? []))
    if (!seat.plays) joinLine(to, seat, mainRole);
  Object.assign(to, savedSessionFields.parse({ ...savedSessionFields.parse(from), seatings: to.seatings }));
}

function copySeat(from: Session, seat: Seat, to: Session): Seat {
  const { color, face, connected, pinned } = seat.player;
  const copy = Object.assign(addSeat(to, seat), savedSeatFields.parse(seat));
  copy.player.assign({ role: seat.plays ? "Spectator" : seat.role, color, face, connected, pinned });
  copy.formerRoles = { ...seat.formerRoles, [from.game.name]: seat.role };
  return copy;
}

function hasRoom(session: Session, role: Role): boolean {
  return session.seatsIn(role).length < (session.game.roles[role]?.seats ?? 0);
}
