import type { IncomingMessage } from "node:http";
import { WebSocketServer } from "ws";
import type { Directory } from "../cluster/Directory.ts";
import type { Door } from "../door/Door.ts";
import { GUARDED_SERVER_OPTIONS } from "../door/GuardedSocket.ts";
import { CLOSE_SERVICE_RESTART } from "../door/limits.ts";
import type { Explain } from "../door/refusals.ts";
import type { Wire } from "../door/Wire.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import { Audience } from "./Audience.ts";
import { Connection } from "./Connection.ts";
import { LocalMembership } from "./LocalMembership.ts";
import type { Member } from "./Membership.ts";
import { SessionFinder } from "./SessionFinder.ts";

export interface BridgeParts {
  directory: Directory;
  door: Door;
  explain: Explain;
  legacyMode: "verified" | "trusted";
}

/** The way in for clients that speak `{type, payload}` JSON. */
export class Bridge {
  readonly #server = new WebSocketServer(GUARDED_SERVER_OPTIONS);
  /** A room gets its audience with its first JSON client, and until then costs the bridge nothing. */
  readonly #audiences = new WeakMap<LiveSession, Audience>();

  constructor(private readonly parts: BridgeParts) {}

  upgrade(request: IncomingMessage, wire: Wire, head: Buffer): void {
    const { directory, door, explain } = this.parts;
    const finder = new SessionFinder(directory, door.quotas, door.addressOf(request));
    const isPeer = door.isPeer(request);
    this.#server.handleUpgrade(request, wire.socket, head, (socket) => {
      socket.guard(wire);
      new Connection(socket, { finder, isPeer, explain, enter: this.#enter });
    });
  }

  close(): void {
    for (const socket of this.#server.clients) socket.close(CLOSE_SERVICE_RESTART, "Join again");
    this.#server.close();
  }

  readonly #enter = (member: Member, live: LiveSession): LocalMembership => {
    const audience = this.#audiences.get(live) ?? new Audience(live);
    this.#audiences.set(live, audience);
    const control = this.parts.legacyMode === "trusted" ? "trusted" : "reported";
    return new LocalMembership(member, live, audience, control);
  };
}
