import assert from "node:assert/strict";
import { mock } from "node:test";
import { Client } from "@colyseus/sdk";
import { Session } from "../../../../src/session/Session.ts";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, namesSeenBy } from "./Lesson.ts";

describeBridge("what a JSON client may do", {}, (it) => {
  it("acts only in the session that it has joined", async (lesson) => {
    const elsewhere = await lesson.present();
    const { hippo } = await lesson.lobby();
    for (const client of [elsewhere, await lesson.connect()]) {
      client.send("START_GAME", { sessionId: lesson.code, mode: "Easy" });
      await lesson.refused(client, "FORBIDDEN", /join/i);
    }
    await hippo.settle();
    assert.deepEqual(hippo.all("START_GAME_BROADCAST"), []);
  });

  it("acts only under its own name and in its own role", async (lesson) => {
    const { presenter, voice, hippos } = await lesson.round({ names: ["Ada", "Ben"] });
    for (const [client, type, payload] of [
      [hippos[1], "PLAYER_MOVE", { userId: "Ada", x: 100, y: 963 }],
      [hippos[1], "SET_EDGE", { userId: "Ada", edge: "left" }],
      [hippos[1], "SELECT_COLOR", { userId: "Ada", color: "pink" }],
      [hippos[1], "FRUIT_EATEN_BY_PLAYER", { userId: "Ada", isCorrect: true }],
      [hippos[1], "PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: "freeze" }],
      [hippos[1], "AAC_FOOD_SELECTED", { food: "pear" }],
      [voice, "RESET_GAME", {}],
      [voice, "PAUSE_GAME", {}],
      [voice, "PLAYER_MOVE", { x: 100, y: 963 }],
      [voice, "FRUIT_EATEN", { instanceId: "food-1-Ada" }],
    ]) {
      client.send(type, payload);
      await lesson.refused(client, "FORBIDDEN");
    }
    await presenter.settle();
    assert.deepEqual(presenter.last("COLOR_UPDATE").takenColors, ["brown", "red"]);
    for (const type of ["PLAYER_MOVE_BROADCAST", "PLAYER_EFFECT_BROADCAST", "RESET_GAME_BROADCAST"]) {
      assert.deepEqual(presenter.all(type), []);
    }
  });

  it("hosts a session that it has created and not joined, until a presenter joins", async (lesson) => {
    const script = await lesson.connect();
    lesson.code = await script.create();
    script.send("START_GAME", { mode: "Easy" });
    await script.next("START_GAME_BROADCAST");
    await lesson.join("Teacher", "Presenter");
    script.send("RESET_GAME");
    await lesson.refused(script, "FORBIDDEN");
  });

  it("misses nothing by joining the session that it has just started", async (lesson) => {
    const script = await lesson.connect();
    await script.create();
    script.send("START_GAME", { mode: "Easy" });
    script.send("PLAYER_JOIN", { userId: "Ada", role: HIPPO });
    await script.next("START_GAME_BROADCAST");
    await script.settle();
    assert.equal(script.all("START_GAME_BROADCAST").length, 1);
  });

  it("learns that a session it created has ended, though it has joined another", async (lesson) => {
    const script = await lesson.connect();
    const sessionId = await script.create();
    await script.join(await script.create(), "presenter", "Presenter");
    script.send("REQUEST_COLOR_UPDATE", { sessionId });
    await script.next("COLOR_UPDATE");
    await (await (await lesson.connect()).join(sessionId, "Ada", HIPPO)).close();
    await until(async () => !(await lesson.isValid(sessionId)));
    script.send("START_GAME", { sessionId, mode: "Easy" });
    await lesson.refused(script, "SESSION_NOT_FOUND");
  });

  it("is refused a name whose holder answers a ping", async (lesson) => {
    const { hippo } = await lesson.lobby(["User007"]);
    const twin = await lesson.connect();
    twin.send("PLAYER_JOIN", { sessionId: lesson.code, userId: "User007", role: "pending" });
    await lesson.refused(twin, "NAME_TAKEN");
    await hippo.settle();
    assert.equal(hippo.users.at(-1).role, HIPPO);
  });

  it("takes the seat of a holder that does not answer, whose later close changes nothing", async (lesson) => {
    const presenter = await lesson.present();
    const silent = await lesson.connect({ autoPong: false });
    await silent.join(lesson.code, "Ada", HIPPO, "pink");
    const ada = await lesson.join("Ada", HIPPO);
    await silent.next("SESSION_CLOSED");
    await silent.close();
    await ada.settle();
    await presenter.settle();
    assert.deepEqual(presenter.users.slice(1), [{ userId: "Ada", role: HIPPO, color: "pink" }]);
  });

  it("is refused a role or a session that is full", async (lesson) => {
    const { presenter } = await lesson.lobby(["A", "B", "C", "D"]);
    const late = Object.assign(await lesson.connect(), { sessionId: lesson.code, userId: "Late" });
    for (const role of [HIPPO, "AAC User", "Presenter"]) {
      late.send("PLAYER_JOIN", { role });
      await lesson.refused(late, "ROLE_FULL", new RegExp(role));
    }
    await Promise.all(Array.from({ length: 34 }, (_, i) => lesson.join(`Guest ${i}`, "Spectator")));
    late.send("PLAYER_JOIN", { role: "Spectator" });
    await lesson.refused(late, "SESSION_FULL");
    await presenter.settle();
    assert.equal(presenter.users.length, 40);
  });

  it("keeps its hippo on its own edge, at any speed", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    for (const [sent, x] of [
      [{ x: -5000, y: 61 }, 61],
      [{ x: 1e300, y: 512 }, 963],
    ]) {
      hippo.send("PLAYER_MOVE", sent);
      await presenter.next("PLAYER_MOVE_BROADCAST", (move) => move.x === x);
    }
    const places = presenter.all("PLAYER_MOVE_BROADCAST").map(({ x, y }) => `${x},${y}`);
    assert.deepEqual(new Set(places), new Set(["61,963", "963,963"]));
  });

  it("is told what is wrong with a frame, alone, and stays connected", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    for (const [frame, naming] of [
      ["{", /not JSON/],
      ["", /not JSON/],
      ["null", /JSON object/],
      ["7", /JSON object/],
      ["[]", /type/],
      ['{"type":"DANCE"}', /"DANCE"/],
      ['{"type":"constructor"}', /"constructor"/],
      ['{"type":"PLAYER_JOIN"}', /PLAYER_JOIN/],
      ['{"type":"START_TIMER","payload":"now"}', /payload/],
      ['{"type":"VALIDATE_SESSION","payload":{}}', /sessionId or a gameCode/],
      [Buffer.from("{}"), /text/],
    ]) {
      presenter.socket.send(frame);
      await lesson.refused(presenter, "INVALID_MESSAGE", naming);
    }
    for (const [type, field, value, rest] of [
      ["START_GAME", "mode", "Turbo"],
      ["START_GAME", "sessionId", 12345],
      ["PLAYER_JOIN", "role", "Admin"],
      ["PLAYER_JOIN", "userId", undefined, { role: HIPPO }],
      ["PLAYER_JOIN", "userId", "x".repeat(65), { role: HIPPO }],
      ["PLAYER_JOIN", "userId", "two\nlines", { role: HIPPO }],
      ["SET_EDGE", "edge", "middle"],
      ["SELECT_COLOR", "color", "plaid"],
      ["AAC_FOOD_SELECTED", "food", "rock"],
      ["AAC_FOOD_SELECTED", "food", { id: "__proto__" }],
      ["AAC_FOOD_SELECTED", "effect", { id: "fly" }, { food: "pear" }],
      ["PLAYER_MOVE", "x", "100", { y: 1 }],
      ["FRUIT_EATEN", "instanceId", null],
    ]) {
      presenter.send(type, { ...rest, [field]: value });
      await lesson.refused(presenter, "INVALID_MESSAGE", new RegExp(`^${type}: ${field}:`));
    }
    presenter.send("START_GAME", { mode: "Medium" });
    assert.equal((await hippo.next("START_GAME_BROADCAST")).mode, "Medium");
    assert.deepEqual(namesSeenBy(hippo), ["presenter", "Voice", "Ada"]);
  });

  it("loses its socket only for a frame that is oversized or broken", async (lesson) => {
    for (const [bytes, closeCode] of [
      [Buffer.alloc(16 * 1024 + 1, " "), 1009],
      [Buffer.from([0xff]), 1007],
    ]) {
      const client = await lesson.connect();
      client.socket.send(bytes, { binary: false });
      assert.equal(await until(() => client.closeCode), closeCode);
    }
  });

  it("shares its path with the Colyseus SDK's latency probe", async ({ server }) => {
    assert.ok((await new Client(server.url).getLatency()) >= 0);
  });

  it.alone("is told once that it sends too much, and plays on", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    hippo.socket._socket.cork();
    for (let i = 0; i < 400; i++) hippo.send("PLAYER_MOVE", { x: i, y: 963 });
    hippo.socket._socket.uncork();
    await lesson.refused(hippo, "RATE_LIMITED");
    presenter.send("START_GAME", { mode: "Easy" });
    await hippo.next("START_GAME_BROADCAST");
  });

  it.alone(
    "gets SERVER_ERROR without details for a fault of the server's, which plays on",
    async (lesson) => {
      const { presenter, hippo } = await lesson.lobby();
      const fault = mock.method(Session.prototype, "seatNamed", () => assert.fail("a secret detail"));
      presenter.send("REMOVE_PLAYER", { targetUserId: "Ada" });
      const { message } = await lesson.refused(presenter, "SERVER_ERROR").finally(() => fault.mock.restore());
      assert.doesNotMatch(message, /secret/);
      presenter.send("START_GAME", { mode: "Easy" });
      await hippo.next("START_GAME_BROADCAST");
    },
  );
});
