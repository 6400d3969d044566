import assert from "node:assert/strict";
import { mock } from "node:test";
import { RoomClient } from "../support/colyseus-client.ts";
import { AS_ADMIN, scratchFolder, startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const tokenOf = (userId) => userId.padEnd(22, "_");
const as = (userId, role) => ({ userId, role, seatToken: tokenOf(userId) });

describe("the record of a round", () => {
  let server, dataDir;
  beforeEach(async () => (server = await startTestServer({ dataDir: (dataDir = scratchFolder()) })));
  afterEach(async () => {
    mock.reset();
    await server.stop();
  });

  const get = async (path) => (await fetch(`${server.url}/api/rounds/${path}`, { headers: AS_ADMIN })).json();
  const reportFor = async (userId, id) =>
    (
      await fetch(`${server.url}/api/rounds/${id}`, {
        headers: { authorization: `Bearer ${tokenOf(userId)}` },
      })
    ).status;
  async function start(host) {
    host.send("START_GAME");
    return until(() => host.state.round.id);
  }
  async function reset(host) {
    host.send("RESET_GAME");
    await until(() => host.state.phase === "lobby");
  }

  it("has the picks from the lobby, also across a restart, as often as the round counts them", async () => {
    const before = await RoomClient.create(server, as("Teacher", "Presenter"));
    for (let i = 0; i < 3; i++) before.send("AAC_FOOD_SELECTED", { food: "leek" });
    for (let i = 0; i < 3; i++) await before.next("FOOD_PICKED");
    await server.stop();
    server = await startTestServer({ dataDir });
    const teacher = await RoomClient.join(server, before.code, as("Teacher", "Presenter"));
    const picks = (await get(`${await start(teacher)}/events`)).filter(({ type }) => type === "pick");
    assert.deepEqual(
      picks.map(({ userId, foodId }) => `${userId} ${foodId}`),
      Array(3).fill("Teacher leek"),
    );
    assert.equal(teacher.state.round.picks, 3);
  });

  it("is open to every member of a session that has no presenter", async () => {
    const ada = await RoomClient.create(server, as("Ada", "Hippo Player"));
    await RoomClient.join(server, ada.code, as("Ben", "Hippo Player"));
    const id = await start(ada);
    await reset(ada);
    assert.deepEqual(
      await Promise.all(["Ada", "Ben", "Cem"].map((name) => reportFor(name, id))),
      [200, 200, 403],
    );
  });

  it("stays open to whoever started it, when another takes the presenter's seat", async () => {
    const teacher = await RoomClient.create(server, as("Teacher", "Presenter"));
    await RoomClient.join(server, teacher.code, as("Ada", "Hippo Player"));
    const id = await start(teacher);
    await teacher.leave();
    await reset(await RoomClient.join(server, teacher.code, as("Aide", "Presenter")));
    assert.deepEqual(
      await Promise.all(["Teacher", "Aide", "Ada"].map((name) => reportFor(name, id))),
      [200, 200, 403],
    );
  });

  it("runs forwards when the system's clock is set back", async () => {
    const teacher = await RoomClient.create(server);
    const id = await start(teacher);
    const { now } = Date;
    mock.method(Date, "now", () => now() - 3_600_000);
    teacher.send("PAUSE_GAME");
    await reset(teacher);
    const { startedAt, endedAt } = await get(id);
    const times = [startedAt, ...(await get(`${id}/events`)).map(({ at }) => at), endedAt];
    assert.deepEqual([times.length, times], [5, times.toSorted()]);
  });
});
