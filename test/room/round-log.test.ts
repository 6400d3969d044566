import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { AS_ADMIN, startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

describe("the log of a round", () => {
  let server;
  before(async () => (server = await startTestServer()));
  after(() => server.stop());

  it("is kept for a round that is reset, which is then listed as unfinished", async () => {
    const teacher = await RoomClient.create(server);
    const get = async (path) => (await fetch(`${server.url}/api/${path}`, { headers: AS_ADMIN })).json();
    const listed = (finished) => get(`rounds?sessionId=${teacher.code}&finished=${finished}`);
    teacher.send("START_GAME");
    const id = await until(() => teacher.state.round.id);
    assert.deepEqual(await listed(false), []);
    teacher.send("RESET_GAME");
    await until(() => teacher.state.phase === "lobby");
    assert.deepEqual([(await listed(false)).map((round) => round.id), await listed(true)], [[id], []]);
    assert.equal((await get(`rounds/${id}/events`)).at(-1).type, "end");
  });

  it("has each pick, wave, catch, effect, drop, return and pause, with both times", async () => {
    const teacher = await RoomClient.create(server);
    const voice = await JsonClient.joining(server, teacher.code, "Voice", "AAC User");
    const ada = await RoomClient.join(server, teacher.code, { userId: "Ada", role: "Hippo Player" });
    await JsonClient.joining(server, teacher.code, "Visitor", "Spectator");
    ada.chaseFoods();
    voice.send("AAC_FOOD_SELECTED", { food: "leek", effect: "freeze" });
    await voice.settle();
    teacher.send("SET_OPTIONS", { pace: 1.5, roundSeconds: 5 });
    teacher.send("START_GAME", { mode: "Hard" });
    teacher.send("PAUSE_GAME");
    await until(() => teacher.state.phase === "paused");
    await voice.close();
    await until(() => !teacher.state.players.get("Voice").connected);
    await JsonClient.joining(server, teacher.code, "Voice", "AAC User");
    teacher.send("RESUME_GAME");
    const { roundId } = await teacher.next("GAME_OVER");

    const entries = await (
      await fetch(`${server.url}/api/rounds/${roundId}/events`, { headers: AS_ADMIN })
    ).json();
    const ofType = (...types) => entries.filter(({ type }) => types.includes(type));
    assert.deepEqual(
      entries
        .filter(({ type }) => type !== "wave")
        .map(({ type, userId }) => (userId ? `${type} ${userId}` : type)),
      [
        "start",
        "pick Voice",
        "pause",
        "drop Voice",
        "return Voice",
        "resume",
        "catch Ada",
        "effect Ada",
        "end",
      ],
    );
    assert.deepEqual(
      ofType("wave", "end").map(({ roundMs }) => roundMs),
      [2000, 4000, 5000],
    );
    const [{ foodId, correct, points, score, bot }] = ofType("catch");
    assert.deepEqual([foodId, correct, points, score, bot], ["leek", true, 1, 1, false]);
    assert.deepEqual(
      entries.map(({ seq }) => seq),
      [...entries.keys()],
    );
    assert.ok(entries.every(({ at }) => new Date(at).toISOString() === at));
  });
});
