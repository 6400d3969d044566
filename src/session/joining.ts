import { MAX_PEOPLE } from "../protocol/bounds.ts";
import { Refusal } from "../protocol/errors.ts";
import { SHARED_ROLES, type Color, type Role } from "../protocol/vocabulary.ts";
import { isNeeded, isReserved, unseat } from "./leaving.ts";
import { leaveLine } from "./line.ts";
import { chooseColor, giveFace } from "./looks.ts";
import { checkNewName, numberedName, rename } from "./names.ts";
import { noteReturn } from "./recovery.ts";
import { enrol, releaseScore } from "./scores.ts";
import { isLegacy, Seat, type Control } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { newPlayer } from "./stateTree.ts";
import { wordsExcludeJson } from "./words.ts";

export interface Arrival {
  userId: string;
  role: Role;
  color?: Color | null;
  control: Control;
  /** The digests of the secrets that came with the join. */
  key?: string | null;
  classKey?: string | null;
  talkerKey?: string | null;
}

/** Seats that an arrival already has a right to: the one it sits in, and one that it may take over. */
interface Entitlement {
  own?: Seat;
  taken?: Seat;
  /** The person has not asked for this, and may be offline. */
  byHost?: boolean;
}

/** Seats a newcomer, brings someone back, or changes a role or name. Whoever takes over a seat must then leave their own. */
export function join(session: Session, arrival: Arrival, { own, taken, byHost }: Entitlement = {}): Seat {
  checkArrival(session, arrival, { own, taken });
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
  if (!byHost) noteSecrets(session, seat, arrival);
  if (seat.role === "Presenter" && seat.player.connected) seatHost(session, seat);

  if (taken) session.emit({ type: "return", seat });
  if (!known || hasNewName || hasNewRole) session.emit({ type: "join", seat });
  if (!seat.isBot && !byHost) noteArrival(session);
  return seat;
}

/** The same connection is back in a seat that was held for it. */
export function returnToSeat(session: Session, seat: Seat): void {
  reconnect(session, seat);
  if (seat.role === "Presenter") seatHost(session, seat);
  session.emit({ type: "return", seat });
  noteArrival(session);
}

export function addBot(session: Session, role: Role): void {
  join(session, { userId: numberedName(session, "Bot"), role, control: "bot" });
}

function checkArrival(
  session: Session,
  { userId, role, control }: Arrival,
  { own, taken }: Entitlement,
): void {
  const roles = [...SHARED_ROLES, ...Object.keys(session.game.roles)];
  if (!roles.includes(role))
    throw new Refusal("INVALID_MESSAGE", `join: role: must be one of ${roles.join(", ")}`);
  if ((taken ?? own)?.userId !== userId) checkNewName(session, userId, own, taken);
  if (isLegacy(control) && session.state.words.size > 0) throw wordsExcludeJson();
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
  yielding.sort((a, b) => Number(isReserved(session, a)) - Number(isReserved(session, b)));
  const displaced = control === "bot" ? undefined : (yielding.findLast((seat) => seat.isBot) ?? yielding[0]);
  if (displaced) return displaced;
  if (roleIsFull) throw new Refusal("ROLE_FULL", `Every ${role} seat is taken`);
  throw new Refusal("SESSION_FULL", `A session holds at most ${MAX_PEOPLE} people`);
}

function givesWay(session: Session, seat: Seat): boolean {
  if (isNeeded(session, seat) || (seat.plays && isReserved(session, seat))) return false;
  return seat.isBot || !seat.player.connected;
}

export function addSeat(
  session: Session,
  { userId, control, key = null }: Pick<Arrival, "userId" | "control" | "key">,
): Seat {
  const seat = new Seat(session.game, userId, control, newPlayer(session.state));
  seat.key = key;
  seat.player.bot = seat.isBot;
  giveFace(session, seat);
  session.seats.push(seat);
  session.state.players.set(userId, seat.player);
  return seat;
}

function takeOver(session: Session, seat: Seat, { control, key = null }: Arrival): void {
  seat.control = control;
  if (seat.key === null || seat.key !== key) Object.assign(seat, { key, ownsClass: false, talkerKey: null });
  reconnect(session, seat);
  session.game.onTakeOver?.(session, seat);
}

function leaveRole(session: Session, seat: Seat): void {
  if (seat.plays) session.game.onStand?.(session, seat);
  if (seat.playingRole?.hasScore) releaseScore(session, seat.userId);
}

function takeRole(session: Session, seat: Seat, role: Role): void {
  seat.player.role = role;
  if (seat.plays) {
    seat.seatingNumber = ++session.seatings;
    leaveLine(session, seat);
    session.game.onSit?.(session, seat);
  }
  if (role === "pending") chooseColor(session, seat, null);
}

/** The first presenter's class key becomes the session's. The person has chosen their own role, or seen the host's choice. */
function noteSecrets(session: Session, seat: Seat, { classKey, talkerKey }: Arrival): void {
  if (classKey && seat.role === "Presenter" && !session.state.hosted) {
    session.classKey = classKey;
    session.state.hasClass = true;
  }
  if (classKey) seat.ownsClass = classKey === session.classKey;
  if (talkerKey) seat.talkerKey = talkerKey;
  seat.hasAssignedRole = false;
}

function noteArrival(session: Session): void {
  session.everJoined = true;
  session.quietMs = 0;
  noteReturn(session);
}

function reconnect(session: Session, seat: Seat): void {
  seat.player.connected = true;
  seat.holdLeftMs = null;
  seat.awaited = false;
  seat.missedDecision = false;
  session.game.onConnectionChange?.(session);
}

function seatHost(session: Session, seat: Seat): void {
  session.state.hosted = true;
  session.hostControl = seat.control;
  session.hostGraceLeftMs = null;
}
