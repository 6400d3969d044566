import type { IncomingMessage } from "node:http";
import { WebSocketServer } from "ws";
import type { Door } from "../door/Door.ts";
import { pathOf } from "../door/Gateway.ts";
import { GUARDED_SERVER_OPTIONS } from "../door/GuardedSocket.ts";
import { CLOSE_SERVICE_RESTART } from "../door/limits.ts";
import type { Directory } from "../matchmaking/Directory.ts";
import type { Dialect } from "./Dialect.ts";
import { SessionFinder } from "./SessionFinder.ts";

/** The way in for old pages, which speak a dialect of their own over a raw WebSocket. */
export class Bridge {
  readonly #server = new WebSocketServer(GUARDED_SERVER_OPTIONS);

  constructor(
    private readonly dialects: Dialect[],
    private readonly directory: Directory,
    private readonly door: Door,
  ) {}

  takes(request: IncomingMessage): boolean {
    return this.#dialectFor(request) !== undefined;
  }

  upgrade(request: IncomingMessage, head: Buffer): void {
    const { directory, door } = this;
    const finder = new SessionFinder(directory, door.quotas, door.addressOf(request));
    this.#server.handleUpgrade(request, request.socket, head, (socket) => {
      socket.guard(request.socket);
      this.#dialectFor(request)?.accept({ socket, request, finder, isPeer: door.isPeer(request) });
    });
  }

  close(): void {
    for (const socket of this.#server.clients) socket.close(CLOSE_SERVICE_RESTART, "Join again");
    this.#server.close();
  }

  #dialectFor(request: IncomingMessage): Dialect | undefined {
    return this.dialects.find(({ path }) => path === pathOf(request));
  }
}
