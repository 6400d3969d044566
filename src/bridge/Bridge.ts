import type { IncomingMessage } from "node:http";
import { Router } from "express";
import { WebSocketServer } from "ws";
import type { Door } from "../door/Door.ts";
import { pathOf } from "../door/Gateway.ts";
import { GUARDED_SERVER_OPTIONS } from "../door/GuardedSocket.ts";
import { CLOSE_SERVICE_RESTART } from "../door/limits.ts";
import type { Directory } from "../matchmaking/Directory.ts";
import { Refusal } from "../protocol/errors.ts";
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

  /** The routes of all dialects, each below its own path. */
  routes(): Router {
    const all = Router();
    for (const { path, accept, routes } of this.dialects) {
      if (!accept) all.use(path, (_request, response) => response.sendStatus(404));
      else if (routes) all.use(path, routes);
    }
    return all;
  }

  takes(request: IncomingMessage): boolean {
    return this.#dialectFor(request) !== undefined;
  }

  upgrade(request: IncomingMessage, head: Buffer): void {
    const { directory, door } = this;
    const accept = this.#dialectFor(request)?.accept;
    if (!accept) throw new Refusal("SESSION_NOT_FOUND", "There is no WebSocket at this path");
    const finder = new SessionFinder(directory, door.quotas, door.addressOf(request));
    this.#server.handleUpgrade(request, request.socket, head, (socket) => {
      socket.guard(request.socket);
      accept({ socket, request, finder, isPeer: door.isPeer(request) });
    });
  }

  close(): void {
    for (const socket of this.#server.clients) socket.close(CLOSE_SERVICE_RESTART, "Join again");
    this.#server.close();
  }

  #dialectFor(request: IncomingMessage): Dialect | undefined {
    return this.dialects.find(({ path }) => [path, path.replace(/\/?$/, "/")].includes(pathOf(request)));
  }
}
