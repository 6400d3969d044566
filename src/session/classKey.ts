import { MAX_PEOPLE } from "../protocol/bounds.ts";
import { appearanceOf } from "../protocol/names.ts";
import { assignRole, renameByHost } from "./assignments.ts";
import type { Arrival } from "./joining.ts";
import { unseat } from "./leaving.ts";
import { checkNewName, numberedName } from "./names.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** Whether the arrival asks for the presenter's seat with the key that the session was opened with. */
export function isClassOwner({ classKey }: Session, arrival: Pick<Arrival, "role" | "classKey">): boolean {
  return arrival.role === "Presenter" && classKey !== null && arrival.classKey === classKey;
}

/**
 * Clears the way to the presenter's seat for the class's owner. Whoever stood in becomes a spectator. A seat of the
 * owner's own under this name, from another device, is given back to be taken over.
 */
export function makeWayForOwner(
  session: Session,
  { userId, key }: Pick<Arrival, "userId" | "key">,
): Seat | undefined {
  const { presenter } = session;
  const namesake = session.seats.find((seat) => appearanceOf(seat.userId) === appearanceOf(userId));
  const own = namesake?.ownsClass || (key && namesake?.key === key) ? namesake : undefined;
  if (!own) checkNewName(session, userId, namesake);
  if (namesake && !own) renameByHost(session, namesake, numberedName(session, "Guest"));
  if (presenter && presenter !== own) assignRole(session, presenter, "Spectator");
  const onlooker = session.seats.findLast((seat) => !seat.plays);
  if (!own && onlooker && session.seats.length >= MAX_PEOPLE) unseat(session, onlooker);
  return own;
}
