import type { IncomingMessage } from "node:http";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { GUARDED_SERVER_OPTIONS, GuardedSocket } from "./GuardedSocket.ts";
import { MAX_LIST_BYTES } from "./limits.ts";
import { isOldSdkPath, turnAwayOldSdk } from "./oldSdks.ts";
import { screenFrame } from "./screenFrame.ts";

/** Colyseus's transport on guarded sockets, which do their own pinging. It takes only what it is handed. */
export class GuardedTransport extends WebSocketTransport {
  constructor() {
    super({ ...GUARDED_SERVER_OPTIONS, maxPayload: MAX_LIST_BYTES, pingInterval: 0 });
  }

  upgrade(request: IncomingMessage, head: Buffer): void {
    this.wss.handleUpgrade(request, request.socket, head, (socket) => {
      if (socket instanceof GuardedSocket) socket.guard(request.socket, screenFrame);
      if (isOldSdkPath(request.url ?? "")) turnAwayOldSdk(socket);
      else this.wss.emit("connection", socket, request);
    });
  }
}
