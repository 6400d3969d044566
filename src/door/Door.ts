import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import proxyAddress from "proxy-addr";
import { Refusal } from "../protocol/errors.ts";
import { CONNECTIONS_PER_SOCKET } from "./limits.ts";
import { isOriginAllowed } from "./origins.ts";
import { Quotas, type QuotaSettings } from "./Quotas.ts";
import { OpenTally } from "./tallies.ts";

export interface DoorSettings extends QuotaSettings {
  allowedOrigins: string[];
  trustedProxies: string[];
}

/** The other processes of this server. */
export interface PeerList {
  /** Their public addresses: a page that one of them served is our own. */
  readonly hosts: readonly string[];
  isPeer(request: IncomingMessage): boolean;
}

/** Decides who is let in, whatever they have come for. */
export class Door {
  readonly quotas: Quotas;
  readonly #isProxy: (address: string, hop: number) => boolean;
  readonly #connections = new OpenTally();
  readonly #sockets = new OpenTally();

  constructor(
    private readonly settings: DoorSettings,
    private readonly peers?: PeerList,
  ) {
    this.quotas = new Quotas(settings);
    this.#isProxy = proxyAddress.compile(settings.trustedProxies);
  }

  /** `X-Forwarded-For` counts only as far as it leads through trusted proxies. */
  addressOf(request: IncomingMessage): string {
    if (request.socket.remoteAddress === undefined) return "gone";
    return withoutMapping(proxyAddress(request, this.#isProxy));
  }

  isPeer(request: IncomingMessage): boolean {
    return this.peers?.isPeer(request) ?? false;
  }

  checkOrigin({ headers: { origin, host } }: IncomingMessage): void {
    const ownHosts = [host ?? "", ...(this.peers?.hosts ?? [])];
    if (isOriginAllowed(origin, { allowed: this.settings.allowedOrigins, ownHosts })) return;
    throw new Refusal("FORBIDDEN", "This origin is not in ALLOWED_ORIGINS");
  }

  /** For a new TCP connection, which may never send a request. A proxy brings everyone's. */
  admitConnection(socket: Socket): void {
    const address = socket.remoteAddress ?? "gone";
    if (this.#isProxy(address, 0)) return;
    const limit = this.settings.maxSocketsPerAddress * CONNECTIONS_PER_SOCKET;
    if (!countUntilClosed(this.#connections, socket, address, limit)) socket.destroy();
  }

  /** For a request to open a WebSocket. One that a peer relays was counted at that peer's door. */
  admitSocket(request: IncomingMessage): void {
    if (this.isPeer(request)) return;
    this.checkOrigin(request);
    const limit = this.settings.maxSocketsPerAddress;
    if (countUntilClosed(this.#sockets, request.socket, this.addressOf(request), limit)) return;
    throw new Refusal("RATE_LIMITED", `At most ${limit} sockets from one address (MAX_SOCKETS_PER_ADDRESS)`);
  }
}

function countUntilClosed(tally: OpenTally, socket: Socket, address: string, limit: number): boolean {
  if (!tally.take(address, limit)) return false;
  socket.once("close", () => {
    tally.release(address);
  });
  return true;
}

/** An IPv4 client of a socket that listens on IPv6 shows as `::ffff:a.b.c.d`. */
function withoutMapping(address: string): string {
  return address.replace(/^::ffff:(?=\d+\.)/, "");
}
