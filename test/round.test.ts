import assert from "node:assert/strict";
import { RoomClient } from "./support/colyseus-client.ts";
import { JsonClient } from "./support/json-client.ts";
import { AS_ADMIN, startTestServer } from "./support/server.ts";
import { until } from "./support/until.ts";

describe("a whole round", () => {
  let server;
  afterEach(() => server.stop());

  it("is played over both protocols, and is in the database after a restart", async () => {
    server = await startTestServer();
    const teacher = await RoomClient.create(server);
    const voice = await JsonClient.joining(server, teacher.code, "Voice", "AAC User");
    const ada = await JsonClient.joining(server, teacher.code, "Ada", "Hippo Player");
    const ben = await RoomClient.join(server, teacher.code, { userId: "Ben", role: "Hippo Player" });
    ada.chaseFoods("bottom");
    ben.chaseFoods();

    voice.send("AAC_FOOD_SELECTED", { food: "apple", effect: null });
    await until(() => teacher.state.target.foodId === "apple");
    // Long enough for the first wave, which carries the pick, and too short for the second.
    teacher.send("SET_OPTIONS", { roundSeconds: 5, pace: 1.5 });
    teacher.send("START_GAME", { mode: "Hard" });
    await Promise.all([teacher, voice, ada, ben].map((client) => client.next("GAME_OVER")));

    const { scores } = teacher;
    assert.ok(scores.Ada > 0 && scores.Ben > 0, JSON.stringify(scores));
    for (const client of [voice, ada, ben]) assert.deepEqual([client.scores, client.errors], [scores, []]);

    await server.stop();
    server = await startTestServer({ dataDir: server.settings.dataDir });
    const rounds = await (await fetch(`${server.url}/api/rounds`, { headers: AS_ADMIN })).json();
    assert.deepEqual(
      rounds.map((round) => [round.sessionId, round.mode, round.scores]),
      [[teacher.code, "Hard", scores]],
    );
  });
});
