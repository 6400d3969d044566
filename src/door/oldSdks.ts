import { CloseCode, ErrorCode, getMessageBytes, Protocol, type Client } from "@colyseus/core";
import type { WebSocket } from "ws";
import { Refusal } from "../protocol/errors.ts";
import { within } from "../within.ts";
import { CONFIRM_JOIN_MS } from "./limits.ts";

// No SDK tells its version. One of 0.16 or older gives itself away by the part of a seat reservation that it
// reads, and one of 0.17 by never confirming its join.

const NEEDS_NEWER_SDK = new Refusal("FORBIDDEN", "This server needs @colyseus/sdk 0.18").text;

const NO_PROCESS = "needs-sdk-0-18";

/** An SDK of 0.16 or older reads a reservation's `room`, and no later one does. It leads to `turnAwayOldSdk`. */
export function roomForOldSdks({ name, roomId }: { name: string; roomId: string }) {
  return { name, roomId, processId: NO_PROCESS };
}

export function isOldSdkPath(path: string): boolean {
  return path.startsWith(`/${NO_PROCESS}/`);
}

/** Every version reads this frame, and rejects its join with the text. */
export function turnAwayOldSdk(socket: WebSocket): void {
  socket.send(getMessageBytes[Protocol.ERROR](ErrorCode.APPLICATION_ERROR, NEEDS_NEWER_SDK));
  socket.close(CloseCode.WITH_ERROR, NEEDS_NEWER_SDK);
}

/**
 * For `onJoin`. A client's first frame confirms its join. One that sends none in time is told which SDK it needs,
 * and closed. `onUnconfirmed` is called when such a client's socket closes, before the room hears of that.
 */
export function awaitConfirmation(client: Client, onUnconfirmed: () => void): void {
  const { ref } = client;
  ref.once("close", onUnconfirmed);
  ref.once("message", () => ref.off("close", onUnconfirmed));
  const firstSign = new Promise<void>((resolve) => {
    for (const sign of ["message", "close"]) ref.once(sign, () => resolve());
  });
  void within(CONFIRM_JOIN_MS, firstSign, () => {
    client.error(ErrorCode.APPLICATION_ERROR, `${NEEDS_NEWER_SDK}: the join was not confirmed in time`);
    client.leave(CloseCode.WITH_ERROR);
  });
}
