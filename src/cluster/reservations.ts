import { initializeRoomCache, matchMaker, type IRoomCache } from "@colyseus/core";
import type { JoinOptions } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { ROOM_NAME } from "../protocol/vocabulary.ts";
import { isHere, type Place } from "./Directory.ts";

export type Reservation = ReturnType<typeof matchMaker.buildSeatReservation>;

// Each resolves to nothing if the room's process does not answer.

export function reserveSeat(
  code: string,
  place: Place,
  options: JoinOptions,
): Promise<Reservation | undefined> {
  return matchMaker.reserveSeatFor(listingFor(code, place), options).catch(() => undefined);
}

export async function reclaimSeat(
  code: string,
  place: Place,
  token: string,
): Promise<Reservation | undefined> {
  let sessionId: unknown;
  try {
    sessionId = await matchMaker.remoteRoomCall(code, "checkReconnectionToken", [token]);
  } catch {
    return undefined;
  }
  if (typeof sessionId !== "string")
    throw new Refusal("FORBIDDEN", "The reconnection token is invalid or expired");
  return matchMaker.buildSeatReservation(listingFor(code, place), sessionId);
}

/** Made from what the database says, since Redis's list may be empty or stale. */
function listingFor(roomId: string, place: Place): IRoomCache {
  const { processId, publicAddress } = isHere(place) ? matchMaker : place;
  return initializeRoomCache({
    name: ROOM_NAME,
    roomId,
    processId,
    publicAddress: publicAddress ?? undefined,
  });
}
