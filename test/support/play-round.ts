import assert from "node:assert/strict";
import { RoomClient } from "./colyseus-client.ts";
import { JsonClient } from "./json-client.ts";
import { until } from "./until.ts";

/** Long enough for the first wave to reach the edge from any angle. */
const SHORT_ROUND = { roundSeconds: 7, pace: 1.5 };

/**
 * Plays a round of hippos from the outside, as pages served from `url` would: a presenter and a hippo over Colyseus,
 * an AAC user and a hippo over JSON. Both hippos must score.
 */
export async function playRound(url: string): Promise<void> {
  const server = { url, headers: { origin: url } };
  const presenter = await RoomClient.create(server);
  const cora = await RoomClient.join(server, presenter.code, { userId: "Cora", role: "Hippo Player" });
  const jay = await JsonClient.joining(server, presenter.code, "Jay", "Hippo Player");
  const picker = await JsonClient.joining(server, presenter.code, "Ada", "AAC User");
  cora.chaseFoods();
  jay.chaseFoods("top");

  try {
    presenter.send("SET_OPTIONS", SHORT_ROUND);
    picker.send("AAC_FOOD_SELECTED", { food: "apple" });
    await until(() => presenter.state.target?.foodId === "apple", "the pick to arrive");
    presenter.send("START_GAME", { mode: "Easy" });
    await until(() => presenter.state.phase === "over" && picker.all("GAME_OVER").length, "the round to end");

    const { scores } = presenter;
    assert.ok(scores.Cora && scores.Jay, `both hippos score: ${JSON.stringify(scores)}`);
    assert.deepEqual(picker.scores, scores);
  } finally {
    for (const { socket } of [jay, picker]) socket.close();
    await cora.leave();
    await presenter.leave();
  }
}
