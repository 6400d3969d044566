import { matchMaker, type Room } from "@colyseus/core";

/** Colyseus's own type claims that there always is one. It may be a room that is being disposed of. */
export function localRoom(code: string): Room | undefined {
  return matchMaker.getLocalRoomById(code);
}
