// A stock Colyseus room that only moves four players. It has no foods, rules, checks or store. Its state has the
// hippos' schema, so that the same bots can play in it. Node runs this file as it is, with no loader.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Room, Server, type Client } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import type { Point } from "../../src/games/hippo/pond.ts";
import { built } from "./built.ts";

const { HippoState, Player } =
  await built<typeof import("../../src/games/hippo/state.ts")>("games/hippo/state.js");

/** Colyseus sends a patch every 50 ms unless it is told otherwise. */
class PlainRoom extends Room {
  override state = new HippoState().assign({ phase: "playing" });

  override onCreate(): void {
    this.onMessage("PLAYER_MOVE", ({ sessionId }, { x, y }: Point) => {
      this.state.players.get(sessionId)?.assign({ x: Math.round(x), y: Math.round(y) });
    });
    this.onMessage("*", () => undefined);
  }

  override onJoin({ sessionId }: Client, { role }: { role: string }): void {
    if (role === "Hippo Player") this.state.players.set(sessionId, new Player());
  }
}

const http = createServer();
const server = new Server({ transport: new WebSocketTransport({ server: http }), greet: false });
server.define("hippo", PlainRoom);
await server.listen(0, "127.0.0.1");
console.log(JSON.stringify({ port: (http.address() as AddressInfo).port, msg: "listening" }));
