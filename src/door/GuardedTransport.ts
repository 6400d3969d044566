import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { GUARDED_SERVER_OPTIONS, GuardedSocket } from "./GuardedSocket.ts";

/** Colyseus's transport on guarded sockets, which do their own pinging. It takes only what it is handed. */
export class GuardedTransport extends WebSocketTransport {
  constructor() {
    super({ ...GUARDED_SERVER_OPTIONS, pingInterval: 0 });
  }

  upgrade(request: IncomingMessage, wire: Duplex, head: Buffer): void {
    this.wss.handleUpgrade(request, wire, head, (socket) => {
      if (socket instanceof GuardedSocket) socket.guard(wire);
      this.wss.emit("connection", socket, request);
    });
  }
}
