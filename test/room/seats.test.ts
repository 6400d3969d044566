import assert from "node:assert/strict";
import { matchMaker } from "@colyseus/core";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { rawRoomClient } from "../support/raw-room.ts";
import { startTestServer } from "../support/server.ts";
import { isValid } from "../support/sessions.ts";
import { until } from "../support/until.ts";

const TOKEN = "a-token-of-22-characters";
const ADA = { userId: "Ada", role: "Hippo Player" };

describe("seats in a HippoRoom", () => {
  let server, teacher;
  before(async () => (server = await startTestServer()));
  after(() => server.stop());
  beforeEach(async () => (teacher = await RoomClient.create(server)));

  const join = (options) => RoomClient.join(server, teacher.code, options);
  const isConnected = (userId) => teacher.state.players.get(userId)?.connected;
  async function startRound() {
    teacher.send("START_GAME");
    await until(() => teacher.state.phase === "playing");
  }

  it("has its code as its id, and takes it as people type it", async () => {
    assert.match(teacher.code, /^[2-9A-HJKMNP-Z]{5}$/);
    const ada = await RoomClient.join(server, ` ${teacher.code.toLowerCase()} `, { ...ADA, color: "pink" });
    assert.deepEqual(
      [ada.code, ada.me.color, ada.me.edge, ada.me.x, ada.me.y],
      [teacher.code, "pink", "bottom", 512, 963],
    );
  });

  it("lets a Colyseus client into a session that a JSON client opened", async () => {
    const presenter = await JsonClient.present(server);
    const ada = await RoomClient.join(server, presenter.sessionId, ADA);
    assert.deepEqual([...ada.state.players.keys()], ["presenter", "Ada"]);
    await presenter.next("PLAYER_JOINED_BROADCAST", ({ userId }) => userId === "Ada");
  });

  it("rejects a join with the error's code and cause, and changes nothing", async () => {
    await join(ADA);
    await assert.rejects(join({ userId: "Ada", role: "Spectator" }), /NAME_TAKEN/);
    await assert.rejects(join({ userId: "Ben", role: "Presenter" }), /ROLE_FULL/);
    await assert.rejects(join({ userId: "Ben", role: "King" }), /INVALID_MESSAGE.*role/);
    await assert.rejects(join({ role: "Spectator" }), /INVALID_MESSAGE.*userId/);
    await assert.rejects(RoomClient.join(server, "00000", ADA), /SESSION_NOT_FOUND/);
    assert.deepEqual([...teacher.state.players.keys()], ["Teacher", "Ada"]);
  });

  it("changes a role with PLAYER_JOIN", async () => {
    const ada = await join({ userId: "Ada" });
    assert.equal(ada.me.role, "pending");
    ada.send("PLAYER_JOIN", { role: "Hippo Player", color: "green" });
    await until(() => ada.me.role === "Hippo Player");
    assert.deepEqual([ada.me.color, ada.scores], ["green", { Ada: 0 }]);
  });

  it("gives a dropped client its seat back through Colyseus's reconnection", async () => {
    const ada = await join({ ...ADA, color: "blue" });
    await startRound();
    await ada.drop();
    await until(() => isConnected("Ada") === false);
    const back = await RoomClient.reconnect(server, ada.room.reconnectionToken, "Ada");
    await until(() => isConnected("Ada"));
    back.send("PLAYER_MOVE", { x: 400, y: 963 });
    await until(() => back.me.x === 400);
    assert.deepEqual([back.me.color, back.me.edge], ["blue", "bottom"]);
  });

  it("keeps the seat for a new connection when the old one closes later", async () => {
    const ada = await join(ADA);
    await startRound();
    const back = await RoomClient.reconnect(server, ada.room.reconnectionToken, "Ada");
    if (ada.leaveCode === undefined) await ada.drop();
    back.send("PLAYER_MOVE", { x: 200, y: 963 });
    await until(() => teacher.state.players.get("Ada").x === 200);
    assert.deepEqual([isConnected("Ada"), back.leaveCode, back.errors], [true, undefined, []]);
  });

  it("refuses a wrong or used token, lets the owner return, and is disposed of in the end", async () => {
    const ada = await join(ADA);
    const used = ada.room.reconnectionToken;
    await ada.drop();
    const second = await RoomClient.reconnect(server, used, "Ada");
    await second.drop();
    for (const token of [used, `${teacher.code}:wrong`, `${teacher.code}:__proto__`]) {
      await assert.rejects(RoomClient.reconnect(server, token, "Ada"), /FORBIDDEN.*token/);
    }
    const third = await RoomClient.reconnect(server, second.room.reconnectionToken, "Ada");
    await Promise.all([third.leave(), teacher.leave()]);
    await until(() => !matchMaker.getLocalRoomById(teacher.code));
    assert.equal(await isValid(server, teacher.code), false);
  });

  it("gives a seat back at once for its seat token, and to nobody else", async () => {
    const ada = await join({ ...ADA, seatToken: TOKEN });
    await startRound();
    const second = await join({ ...ADA, seatToken: TOKEN });
    assert.deepEqual(await ada.next("SESSION_CLOSED"), { reason: "replaced" });
    await until(() => ada.leaveCode);
    await second.drop();
    await until(() => isConnected("Ada") === false);

    await assert.rejects(join(ADA), /NAME_TAKEN/);
    await assert.rejects(join({ ...ADA, seatToken: `${TOKEN}x` }), /NAME_TAKEN/);
    const third = await join({ ...ADA, seatToken: TOKEN });
    await assert.rejects(RoomClient.reconnect(server, second.room.reconnectionToken, "Ada"), /FORBIDDEN/);
    assert.deepEqual([third.me.connected, third.me.edge], [true, "bottom"]);
    assert.ok(!JSON.stringify(third.state).includes(TOKEN));
  });

  it("gives a seat without a token to its name when the holder does not answer a ping", async () => {
    await rawRoomClient(server, teacher.code, { ...ADA, color: "red" }, { autoPong: false });
    const ada = await join(ADA);
    assert.equal(ada.me.color, "red");
  });

  it("never gives a Colyseus client's seat to a JSON client", async () => {
    await (await join(ADA)).drop();
    await until(() => isConnected("Ada") === false);
    const stranger = await JsonClient.connect(server);
    stranger.send("PLAYER_JOIN", { sessionId: teacher.code, ...ADA });
    assert.equal((await stranger.next("ERROR_MESSAGE")).code, "NAME_TAKEN");
  });

  it("keeps an empty lobby for a presenter who reloads, but not for one who leaves", async () => {
    await teacher.drop();
    assert.equal(await isValid(server, teacher.code), true);
    const back = await RoomClient.reconnect(server, teacher.room.reconnectionToken, "Teacher");
    await back.leave();
    assert.equal(await isValid(server, teacher.code), false);
  });

  it("tells a removed person so, and lets them not reconnect", async () => {
    const ada = await join(ADA);
    teacher.send("REMOVE_PLAYER", { targetUserId: "Ada" });
    assert.deepEqual(await ada.next("SESSION_CLOSED"), { reason: "removed" });
    await until(() => ada.leaveCode && !teacher.state.players.has("Ada"));
    await assert.rejects(RoomClient.reconnect(server, ada.room.reconnectionToken, "Ada"), /FORBIDDEN/);
  });
});
