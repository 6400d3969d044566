import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { Refusal } from "../protocol/errors.ts";
import { StartError } from "../StartError.ts";
import type { Door } from "./Door.ts";
import { withoutPipelining } from "./pipelining.ts";
import { refuseUpgrade, type ToRefusal } from "./refusals.ts";
import { Traffic } from "./Traffic.ts";

/** `/<process>/<code>`, as a seat reservation gives it. */
const ROOM_PATH = /^\/[\w-]+\/[A-Z0-9]+$/;
/** For a whole request to arrive. */
const REQUEST_MS = 15_000;
/** Longer than routers keep an idle connection, which is up to 600 s. Else their next request can race our close. */
const IDLE_MS = 620_000;
/** For sockets to finish their closing handshake. */
const CLOSING_MS = 1000;

interface Protocols {
  colyseus: { upgrade(request: IncomingMessage, head: Buffer): void };
  json: Protocols["colyseus"] & { takes(request: IncomingMessage): boolean };
}

/** The one port. It sends requests to the app, and each WebSocket that the door admits to its protocol. */
export class Gateway {
  readonly traffic: Record<keyof Protocols, Traffic> = { colyseus: new Traffic(), json: new Traffic() };
  readonly #server = createServer({
    requestTimeout: REQUEST_MS,
    keepAliveTimeout: IDLE_MS,
    connectionsCheckingInterval: REQUEST_MS / 3,
  });

  constructor(door: Door, protocols: Protocols, toRefusal: ToRefusal) {
    this.#server.on("connection", (socket) => door.admitConnection(socket));
    this.#server.on("upgrade", (request: IncomingMessage, socket: Duplex, head: Buffer) => {
      try {
        const protocol = protocolFor(request, protocols);
        door.admitSocket(request);
        this.traffic[protocol].add(request.socket);
        protocols[protocol].upgrade(request, head);
      } catch (error) {
        refuseUpgrade(socket, toRefusal(error));
      }
    });
  }

  get address(): AddressInfo {
    return this.#server.address() as AddressInfo;
  }

  async listen(app: RequestListener, port: number, host?: string): Promise<void> {
    this.#server.on("request", withoutPipelining(app)).listen({ port, host, backlog: 4096 });
    try {
      await once(this.#server, "listening");
    } catch (error) {
      throw new StartError(whyNotListening(error, port, host));
    }
  }

  async close(): Promise<void> {
    if (!this.#server.listening) return;
    const impatience = setTimeout(() => {
      this.#server.closeAllConnections();
      for (const traffic of Object.values(this.traffic)) traffic.destroyAll();
    }, CLOSING_MS);
    await once(this.#server.close(), "close");
    clearTimeout(impatience);
  }
}

export function pathOf({ url = "" }: IncomingMessage): string {
  return url.split("?")[0] ?? "";
}

function protocolFor(request: IncomingMessage, { json }: Protocols): keyof Protocols {
  if (json.takes(request)) return "json";
  if (ROOM_PATH.test(pathOf(request))) return "colyseus";
  throw new Refusal("INVALID_MESSAGE", "There is no WebSocket at this path");
}

function whyNotListening(error: unknown, port: number, host = ""): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE")
    return `Port ${port} is in use. Stop the program that has it, or set PORT to another.`;
  if (code === "EACCES") return `This user may not listen on port ${port}. Set PORT to 1024 or more.`;
  if (host) return `HOST ${host} is not an address of this machine (${code ?? message}).`;
  return `Cannot listen on PORT ${port}: ${message}`;
}
