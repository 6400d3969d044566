import assert from "node:assert/strict";
import { once } from "node:events";
import { Client } from "@colyseus/sdk";
import { WebSocket } from "ws";
import type { HippoState } from "../../src/client.ts";
import { hippoPosition, POND_SIZE, squareDistance, touchingDistance } from "../../src/games/hippo/pond.ts";
import { until } from "./until.ts";

/** Long enough for the first wave to reach the edge from any angle. */
const SHORT_ROUND = { roundSeconds: 7, pace: 1.5 };

interface Payload {
  foods?: { instanceId: string; x: number; y: number }[];
  scores?: Record<string, number>;
}

async function joinOverJson(url: string, sessionId: string, userId: string, role: string) {
  const socket = new WebSocket(url.replace("http", "ws"), { origin: url });
  const latest = new Map<string, Payload>();
  socket.on("message", (data) => {
    const { type, payload } = JSON.parse(String(data));
    latest.set(type, payload);
  });
  const send = (type: string, payload = {}) =>
    socket.send(JSON.stringify({ type, payload: { sessionId, userId, ...payload } }));
  await once(socket, "open");
  send("PLAYER_JOIN", { role });
  await until(() => latest.has("USERS_LIST_UPDATE"), `${userId} to join`);
  return { socket, latest, send };
}

/**
 * Plays a round from the outside, as pages served from `url` would: a presenter and a hippo over Colyseus,
 * an AAC user and a hippo over JSON. Both hippos must score. Resolves with the time of the first catch.
 */
export async function playRound(url: string): Promise<number> {
  const client = new Client(url, { headers: { origin: url } });
  const presenter = await client.create<HippoState>("hippo", { userId: "Teacher", role: "Presenter" });
  const cora = await client.joinById<HippoState>(presenter.roomId, { userId: "Cora", role: "Hippo Player" });
  const jay = await joinOverJson(url, presenter.roomId, "Jay", "Hippo Player");
  const picker = await joinOverJson(url, presenter.roomId, "Ada", "AAC User");
  for (const room of [presenter, cora]) room.onMessage("*", () => undefined);

  let firstCatchAt = 0;
  presenter.onMessage("FOOD_CAUGHT", () => (firstCatchAt ||= Date.now()));

  cora.onStateChange(({ foods }) => {
    const food = foods.get("food-1-Cora");
    if (!food) return;
    const { y } = hippoPosition("bottom", 0, "");
    const touchingY = y - touchingDistance("");
    cora.send("PLAYER_MOVE", { x: food.originX + (food.vx / food.vy) * (touchingY - food.originY), y });
  });
  jay.socket.on("message", () => {
    const seen = jay.latest.get("FOOD_STATE_UPDATE")?.foods?.find((food) => food.instanceId === "food-1-Jay");
    if (!seen) return;
    jay.latest.delete("FOOD_STATE_UPDATE");
    const food = { x: seen.x * POND_SIZE, y: seen.y * POND_SIZE };
    const hippo = hippoPosition("top", food.x, "");
    jay.send("PLAYER_MOVE", hippo);
    if (squareDistance(hippo, food) >= touchingDistance("")) return;
    jay.send("FRUIT_EATEN_BY_PLAYER", { isCorrect: true });
    jay.send("FRUIT_EATEN", { instanceId: seen.instanceId });
  });

  try {
    presenter.send("SET_OPTIONS", SHORT_ROUND);
    picker.send("AAC_FOOD_SELECTED", { food: "apple" });
    await until(() => presenter.state.target?.foodId === "apple", "the pick to arrive");
    presenter.send("START_GAME", { mode: "Easy" });
    await until(() => presenter.state.phase === "over" && picker.latest.has("GAME_OVER"), "the round to end");

    const scores = Object.fromEntries(presenter.state.scores.entries());
    assert.ok(scores.Cora && scores.Jay, `both hippos score: ${JSON.stringify(scores)}`);
    assert.deepEqual(picker.latest.get("SCORE_UPDATE_BROADCAST")?.scores, scores);
    return firstCatchAt;
  } finally {
    for (const { socket } of [jay, picker]) socket.close();
    await cora.leave();
    await presenter.leave();
  }
}
