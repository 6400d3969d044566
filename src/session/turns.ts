import { Refusal } from "../protocol/errors.ts";
import type { Role } from "../protocol/vocabulary.ts";
import { assignRole } from "./assignments.ts";
import { unseat } from "./leaving.ts";
import { awaitedRole, joinLine, seatsInLine } from "./line.ts";
import { requireNoRound } from "./rounds.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

interface Turn {
  role: Role;
  next: Seat;
  /** Who makes way, unless the seat is free. */
  leaver: Seat | undefined;
}

/** Those who have waited longest take the free seats, then the bots', then the seats of those who have sat longest. */
export function seatNextGroup(session: Session): void {
  requireNoRound(session, "The group");
  const waiting = seatsInLine(session).filter(({ player, role }) => player.connected && role !== "Presenter");
  const turns = Object.keys(session.game.roles).flatMap((role) => planTurns(session, role, waiting));
  const isBlocked = (seat: Seat) =>
    seat.isLegacy && waiting.some((next) => awaitedRole(session, next) === seat.role);
  if (turns.length === 0 && session.seats.some(isBlocked)) throw cannotBeMoved();

  for (const { role, next, leaver } of turns) {
    if (leaver?.isBot) {
      unseat(session, leaver);
    } else if (leaver) {
      assignRole(session, leaver, "Spectator");
      joinLine(session, leaver, role);
    }
    assignRole(session, next, role);
  }
}

export function cannotBeMoved(): Refusal {
  return new Refusal(
    "FORBIDDEN",
    "A JSON client's own page decides its role and name, so it cannot be moved",
  );
}

export function bySittingLongest(a: Seat, b: Seat): number {
  return a.seatingNumber - b.seatingNumber;
}

function planTurns(session: Session, role: Role, waiting: Seat[]): Turn[] {
  const sitting = session.seatsIn(role).sort(bySittingLongest);
  const movable = sitting.filter(({ player, isLegacy }) => !player.pinned && !isLegacy);
  const leavers = [
    ...Array<undefined>((session.game.roles[role]?.seats ?? 0) - sitting.length),
    ...movable.filter(({ isBot }) => isBot),
    ...movable.filter(({ isBot }) => !isBot),
  ];
  return waiting
    .filter((seat) => awaitedRole(session, seat) === role)
    .slice(0, leavers.length)
    .map((next, index) => ({ role, next, leaver: leavers[index] }));
}
