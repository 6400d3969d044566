// The least that a JSON server on Node could do: parse each message, and write one ready-made frame to each
// socket at each step. It has no game, no checks and no store. Node runs this file as it is, with no loader.
import type { AddressInfo } from "node:net";
import { WebSocketServer, type WebSocket } from "ws";
import type { Usage } from "./Target.ts";

const STEP_MS = 50;
const TYPICAL_FOODS = Array.from({ length: 6 }, () => ({
  instanceId: "food-12-green",
  foodId: "apple",
  type: "apple",
  x: 0.5,
  y: 0.5,
  vx: 0.1,
  vy: 0.1,
  effect: null,
}));
const READY_MADE = Buffer.from(
  JSON.stringify({ type: "FOOD_STATE_UPDATE", payload: { foods: TYPICAL_FOODS } }),
);

function serve(): void {
  const members: WebSocket[] = [];
  let opened = 0;

  const listener = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () => {
    console.log(JSON.stringify({ port: (listener.address() as AddressInfo).port, msg: "listening" }));
  });
  listener.on("connection", (member) => {
    member.on("message", (bytes: Buffer) => {
      const message = JSON.parse(bytes.toString()) as { type: string };
      if (message.type === "PLAYER_JOIN") members.push(member);
      else if (message.type === "CREATE_SESSION") {
        member.send(
          JSON.stringify({ type: "SESSION_CREATED", payload: { sessionId: `R${1000 + opened++}` } }),
        );
      }
    });
  });
  setInterval(() => {
    for (const member of members) member.send(READY_MADE, { binary: false });
  }, STEP_MS);
}

function usage(): Usage {
  const { user, system } = process.cpuUsage();
  return { cpuSeconds: (user + system) / 1e6, residentBytes: process.memoryUsage.rss() };
}

serve();
process.on("message", () => process.send?.(usage())).on("disconnect", () => process.exit());
