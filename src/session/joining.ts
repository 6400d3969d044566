import { MAX_PEOPLE } from "../protocol/bounds.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Color, Role } from "../protocol/vocabulary.ts";
import { isNeeded, unseat } from "./leaving.ts";
import { chooseColor, giveFace } from "./looks.ts";
import { noteReturn } from "./recovery.ts";
import { enrol, releaseScore } from "./scores.ts";
import { Seat, type Control } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { newPlayer } from "./stateTree.ts";

export interface Arrival {
  userId: string;
  role: Role;
  color?: Color | null;
  control: Control;
  key?: string | null;
}

/** Seats that an arrival already has a right to: the one it sits in, and one that it may take over. */
export interface Entitlement {
  own?: Seat;
  taken?: Seat;
}

/** Seats a newcomer, brings someone back, or changes a role or name. Whoever takes over a seat must then leave their own. */
export function join(session: Session, arrival: Arrival, { own, taken }: Entitlement = {}): Seat {
  const displaced = findRoom(session, arrival, { own, taken });
  if (displaced) unseat(session, displaced);
  if (own && taken) {
    // The seat that this person moves to may need the place and the colour of their own.
    if (own.plays) session.game.onStand?.(session, own);
    own.player.color = "";
  }

  const known = taken ?? own;
  const seat = known ?? addSeat(session, arrival);
  const hasNewName = seat.userId !== arrival.userId;
  const hasNewRole = seat.role !== arrival.role;
  if (hasNewRole) leaveRole(session, seat);
  if (hasNewName) rename(session, seat, arrival.userId);
  if (taken) takeOver(session, seat, arrival);
  if (hasNewRole) takeRole(session, seat, arrival.role);
  chooseColor(session, seat, arrival.color);
  enrol(session, seat);
  if (seat.role === "Presenter") seatHost(session, seat);

  if (taken) session.emit({ type: "return", seat });
  if (!known || hasNewName || hasNewRole) session.emit({ type: "join", seat });
  if (!seat.isBot) noteArrival(session);
  return seat;
}

/** The same connection is back in a seat that was held for it. */
export function returnToSeat(session: Session, seat: Seat): void {
  reconnect(seat);
  if (seat.role === "Presenter") seatHost(session, seat);
  session.emit({ type: "return", seat });
  noteArrival(session);
}

export function addBot(session: Session, role: Role): void {
  const isTaken = (userId: string) =>
    session.seatNamed(userId) !== undefined || session.state.scores.has(userId);
  let number = 1;
  while (isTaken(`Bot ${number}`)) number++;
  join(session, { userId: `Bot ${number}`, role, control: "bot" });
}

/** Refuses an arrival for whom there is no room, and names the seat that must give way, if one must. */
function findRoom(
  session: Session,
  { role, control }: Arrival,
  { own, taken }: Entitlement,
): Seat | undefined {
  const others = session.seats.filter((seat) => seat !== own && seat !== taken);
  const sameRole = others.filter((seat) => seat.role === role);
  const seatsInRole = role === "Presenter" ? 1 : (session.game.roles[role]?.seats ?? Infinity);
  const roleIsFull = sameRole.length >= seatsInRole;
  if (!roleIsFull && others.length < MAX_PEOPLE) return undefined;

  const yielding = (roleIsFull ? sameRole : others).filter((seat) => givesWay(session, seat));
  const displaced = control === "bot" ? undefined : (yielding.findLast((seat) => seat.isBot) ?? yielding[0]);
  if (displaced) return displaced;
  if (roleIsFull) throw new Refusal("ROLE_FULL", `Every ${role} seat is taken`);
  throw new Refusal("SESSION_FULL", `A session holds at most ${MAX_PEOPLE} people`);
}

function givesWay(session: Session, seat: Seat): boolean {
  return !isNeeded(session, seat) && (seat.isBot || !seat.player.connected);
}

function addSeat(session: Session, { userId, control, key = null }: Arrival): Seat {
  const seat = new Seat(session.game, userId, control, newPlayer(session.state));
  seat.key = key;
  seat.player.bot = seat.isBot;
  giveFace(session, seat);
  session.seats.push(seat);
  session.state.players.set(userId, seat.player);
  return seat;
}

function rename(session: Session, seat: Seat, userId: string): void {
  const { players } = session.state;
  const formerName = seat.userId;
  players.delete(formerName);
  releaseScore(session, formerName);
  seat.userId = userId;
  seat.player = seat.player.clone();
  players.set(userId, seat.player);
  session.game.onRename?.(session, seat, formerName);
}

function takeOver(session: Session, seat: Seat, { control, key = null }: Arrival): void {
  seat.control = control;
  seat.key = key;
  reconnect(seat);
  session.game.onTakeOver?.(session, seat);
}

function leaveRole(session: Session, seat: Seat): void {
  if (seat.plays) session.game.onStand?.(session, seat);
  if (seat.playingRole?.hasScore) releaseScore(session, seat.userId);
}

function takeRole(session: Session, seat: Seat, role: Role): void {
  seat.player.role = role;
  if (seat.plays) session.game.onSit?.(session, seat);
  if (role === "pending") chooseColor(session, seat, null);
}

function noteArrival(session: Session): void {
  session.everJoined = true;
  session.quietMs = 0;
  noteReturn(session);
}

function reconnect(seat: Seat): void {
  seat.player.connected = true;
  seat.holdLeftMs = null;
  seat.awaited = false;
}

function seatHost(session: Session, seat: Seat): void {
  session.state.hosted = true;
  session.hostControl = seat.control;
  session.hostGraceLeftMs = null;
}
