import { initializeRoomCache, matchMaker, type IRoomCache } from "@colyseus/core";
import type { JoinOptions } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { isHere, type Place } from "./Directory.ts";

export type Reservation = ReturnType<typeof matchMaker.buildSeatReservation>;

export interface FoundRoom {
  code: string;
  game: string;
  place: Place;
}

// Each resolves to nothing if the room's process does not answer.

export function reserveSeat(room: FoundRoom, options: JoinOptions): Promise<Reservation | undefined> {
  return matchMaker.reserveSeatFor(listingFor(room), options).catch(() => undefined);
}

export async function reclaimSeat(room: FoundRoom, token: string): Promise<Reservation | undefined> {
  let sessionId: unknown;
  try {
    sessionId = await matchMaker.remoteRoomCall(room.code, "checkReconnectionToken", [token]);
  } catch {
    return undefined;
  }
  if (typeof sessionId !== "string")
    throw new Refusal("FORBIDDEN", "The reconnection token is invalid or expired");
  return matchMaker.buildSeatReservation(listingFor(room), sessionId);
}

/** Made from what the database says, since Redis's list may be empty or stale. */
function listingFor({ code, game, place }: FoundRoom): IRoomCache {
  const { processId, publicAddress } = isHere(place) ? matchMaker : place;
  return initializeRoomCache({
    name: game,
    roomId: code,
    processId,
    publicAddress: publicAddress ?? undefined,
  });
}
