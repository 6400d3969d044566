import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { scratchFolder, startTestServer } from "../support/server.ts";
import { serverState } from "../support/sessions.ts";
import { until } from "../support/until.ts";

const secret = (text) => text.padEnd(22, "_");
const as = (userId, role, more = {}) => ({ userId, role, seatToken: secret(userId), ...more });
const TEACHER = as("Teacher", "Presenter", { classKey: secret("class") });

describe("a class in a room", () => {
  let server, dataDir, teacher;
  beforeEach(async () => {
    server = await startTestServer({ dataDir: (dataDir = scratchFolder()) });
    teacher = await RoomClient.create(server, TEACHER);
  });
  afterEach(() => server.stop());

  const join = (options) => RoomClient.join(server, teacher.code, options);
  const roleOf = (userId) => serverState(teacher.code).players.get(userId)?.role;
  async function dropped(options) {
    const child = await join(options);
    child.room.reconnection.enabled = false;
    child.room.connection.close(4999);
    await until(() => teacher.state.players.get(options.userId)?.connected === false);
    return child;
  }

  it("holds what the host decided about children who were offline, also after a restart", async () => {
    const [ada, ben, cem] = ["Ada", "Ben", "Cem"].map((name) => as(name, "Hippo Player"));
    for (const child of [ada, ben, cem]) await dropped(child);
    teacher.send("SET_ROLE", { targetUserId: "Ada", role: "AAC User" });
    teacher.send("RENAME", { targetUserId: "Ben", userId: "Benjamin" });
    teacher.send("REMOVE_PLAYER", { targetUserId: "Cem" });
    await until(() => !teacher.state.players.has("Cem"));
    await server.stop();
    server = await startTestServer({ dataDir });

    await join(ada);
    assert.deepEqual(await (await join(ben)).next("RENAMED"), { userId: "Benjamin" });
    await assert.rejects(join(cem), /FORBIDDEN: The host has removed you/);
    await join(cem);
    assert.deepEqual(["Ada", "Ben", "Benjamin", "Cem"].map(roleOf), [
      "AAC User",
      undefined,
      "Hippo Player",
      "Hippo Player",
    ]);
  });

  it("tells a child who reconnects of the name that they were given while away", async () => {
    const { room } = await dropped(as("Ada", "Hippo Player"));
    teacher.send("RENAME", { targetUserId: "Ada", userId: "Adele" });
    await until(() => teacher.state.players.has("Adele"));
    const ada = await RoomClient.reconnect(server, room.reconnectionToken, "Ada");
    assert.deepEqual(ada.all("RENAMED"), [{ userId: "Adele" }]);
  });

  it("tells a child who is there of their new name or their removal, after which they may join at once", async () => {
    const ada = await join(as("Ada", "Hippo Player"));
    teacher.send("RENAME", { targetUserId: "Ada", userId: "Adele" });
    assert.deepEqual(await ada.next("RENAMED"), { userId: "Adele" });
    teacher.send("REMOVE_PLAYER", { targetUserId: "Adele" });
    assert.deepEqual(await ada.next("SESSION_CLOSED"), { reason: "removed" });
    await until(() => ada.leaveCode);
    await join(as("Ada", "Spectator"));
  });

  it("gives the key's holder the presenter's seat, and a stand-in no report of a round that they did not start", async () => {
    await join(as("Ada", "Hippo Player"));
    teacher.send("START_GAME");
    const id = await until(() => teacher.state.round.id);
    await teacher.leave();
    const standIn = await join({ ...as("Teacher", "Presenter"), seatToken: secret("child") });
    standIn.send("END_ROUND");
    await standIn.next("GAME_OVER");
    const report = (token) =>
      fetch(`${server.url}/api/rounds/${id}`, { headers: { authorization: `Bearer ${token}` } });
    assert.deepEqual(
      [(await report(secret("child"))).status, (await report(TEACHER.seatToken)).status],
      [403, 200],
    );

    const back = await join(TEACHER);
    assert.deepEqual([roleOf("Teacher"), roleOf("Guest 1")], ["Presenter", "Spectator"]);
    await join({ ...TEACHER, seatToken: secret("other-device") });
    assert.deepEqual(await back.next("SESSION_CLOSED"), { reason: "replaced" });
  });

  it("passes a reaction on to everyone", async () => {
    const ada = await join(as("Ada", "Spectator"));
    ada.send("REACT", { emoji: "🎉" });
    for (const client of [teacher, ada])
      assert.deepEqual(await client.next("REACTION"), { userId: "Ada", emoji: "🎉" });
  });
});
