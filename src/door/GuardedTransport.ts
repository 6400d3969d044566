import type { IncomingMessage } from "node:http";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { GUARDED_SERVER_OPTIONS, GuardedSocket } from "./GuardedSocket.ts";
import type { Wire } from "./Wire.ts";

/** Colyseus's transport on guarded sockets, which do their own pinging. It takes only what it is handed. */
export class GuardedTransport extends WebSocketTransport {
  constructor() {
    super({ ...GUARDED_SERVER_OPTIONS, pingInterval: 0 });
  }

  upgrade(request: IncomingMessage, wire: Wire, head: Buffer): void {
    this.wss.handleUpgrade(request, wire.socket, head, (socket) => {
      if (socket instanceof GuardedSocket) socket.guard(wire);
      this.wss.emit("connection", socket, request);
    });
  }
}
