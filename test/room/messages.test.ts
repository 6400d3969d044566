import assert from "node:assert/strict";
import { Protocol } from "@colyseus/core";
import { pino } from "pino";
import { RoomClient } from "../support/colyseus-client.ts";
import { rawRoomClient, roomMessage } from "../support/raw-room.ts";
import { startTestServer } from "../support/server.ts";
import { serverState } from "../support/sessions.ts";
import { until } from "../support/until.ts";

describe("messages to a HippoRoom", () => {
  const logged = [];
  let server, teacher, ada;
  before(async () => {
    server = await startTestServer({ log: pino({ level: "error" }, { write: (line) => logged.push(line) }) });
  });
  after(() => server.stop());
  beforeEach(async () => {
    teacher = await RoomClient.create(server);
    ada = await RoomClient.join(server, teacher.code, { userId: "Ada", role: "Hippo Player" });
  });

  async function startRound(options = {}) {
    teacher.send("SET_OPTIONS", options);
    teacher.send("START_GAME", { mode: "Hard" });
    await until(() => ada.state.phase === "playing");
  }

  it("names what is wrong with one, keeps the sender, and changes nothing", async () => {
    const before = JSON.stringify(serverState(teacher.code));
    for (const [type, payload, expected] of [
      ["DANCE", {}, /INVALID_MESSAGE.*DANCE/],
      ["constructor", {}, /INVALID_MESSAGE.*constructor/],
      ["*", {}, /INVALID_MESSAGE/],
      [7, {}, /INVALID_MESSAGE/],
      ["PLAYER_MOVE", { x: "left", y: 1 }, /INVALID_MESSAGE.* x:/],
      ["PLAYER_MOVE", { x: NaN, y: 1 }, /INVALID_MESSAGE.* x:/],
      ["SELECT_COLOR", { color: "plaid" }, /INVALID_MESSAGE.*color/],
      ["START_GAME", undefined, /FORBIDDEN.*presenter/],
      ["AAC_FOOD_SELECTED", { food: "apple" }, /FORBIDDEN.*AAC user/],
      ["PLAYER_EFFECT_APPLIED", { targetUserId: "Ben", effect: "freeze" }, /FORBIDDEN.*targetUserId/],
    ]) {
      ada.send(type, payload);
      const { code, message } = await ada.next("ERROR_MESSAGE");
      assert.match(`${code} ${message}`, expected);
    }
    assert.deepEqual([JSON.stringify(serverState(teacher.code)), ada.leaveCode], [before, undefined]);
  });

  it("answers frames that cannot be decoded in the same way", async () => {
    const ben = await rawRoomClient(server, teacher.code, { userId: "Ben" });
    const move = roomMessage("PLAYER_MOVE", { x: 1, y: 2 });
    const frames = [
      Buffer.alloc(0),
      "text",
      Buffer.of(99),
      move.subarray(0, -1),
      Buffer.of(Protocol.ROOM_DATA, 0xdb),
    ];
    for (const frame of frames) ben.socket.send(frame);
    await until(() => ben.errors.length === frames.length);
    assert.deepEqual(
      [...new Set(ben.errors.map(({ code }) => code)), ben.closeCode],
      ["INVALID_MESSAGE", undefined],
    );
  });

  it("moves a hippo along its edge at its speed, however far it asks to go", async () => {
    await startRound();
    const room = serverState(teacher.code);
    const places = new Set();
    ada.room.onStateChange(() => places.add(`${ada.me.x},${ada.me.y}`));
    ada.send("PLAYER_MOVE", { x: -5000, y: 0 });
    await until(() => room.players.get("Ada").x === 61 && ada.me.x === 61);
    const strides = Array.from({ length: 12 }, (_, steps) => `${512 - 41 * steps},963`);
    assert.ok(
      places.size > 1 && [...places].every((place) => strides.includes(place)),
      [...places].join(" "),
    );
  });

  it("takes the three catch messages, which score nothing", async () => {
    await startRound({ pace: 1.5 });
    const [instanceId] = await until(() => ada.state.foods.size > 0 && ada.state.foods.keys());
    ada.send("PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: "grow" });
    ada.send("FRUIT_EATEN_BY_PLAYER", { isCorrect: true, effect: "grow" });
    ada.send("FRUIT_EATEN", { instanceId });
    ada.send("SELECT_COLOR", { color: "pink" });
    await until(() => ada.me.color === "pink");
    assert.deepEqual([ada.scores, ada.me.effect, ada.errors], [{ Ada: 0 }, "", []]);
  });

  it("tells of a pick, a catch, its effect and the end, each after the state has it", async () => {
    const scoreAtCatch = [];
    ada.room.onMessage("FOOD_CAUGHT", () => scoreAtCatch.push(ada.scores.Ada));
    ada.chaseFoods();
    teacher.send("AAC_FOOD_SELECTED", { food: "pear", effect: "freeze" });
    await startRound({ pace: 1.5, roundSeconds: 5 });
    const { roundId } = await teacher.next("GAME_OVER");
    assert.deepEqual(
      teacher.messages.map(({ type, payload }) => [type, payload]),
      [
        ["FOOD_PICKED", { userId: "Teacher", foodId: "pear", effect: "freeze" }],
        [
          "FOOD_CAUGHT",
          { userId: "Ada", instanceId: "food-1-Ada", foodId: "pear", correct: true, points: 1 },
        ],
        ["PLAYER_EFFECT_BROADCAST", { targetUserId: "Ada", effect: "freeze" }],
        ["GAME_OVER", { roundId: teacher.state.round.id }],
      ],
    );
    assert.deepEqual([scoreAtCatch, teacher.state.phase, roundId.length], [[1], "over", 36]);
  });

  it("keeps a throw to its own room, and its details to the log", async () => {
    const other = await RoomClient.create(server);
    other.send("SET_OPTIONS", { roundSeconds: 1 });
    await startRound();
    const broken = { get: () => assert.fail("a fault in the rules") };
    Object.defineProperty(serverState(teacher.code), "foods", { ...broken, configurable: true });
    Object.defineProperty(serverState(teacher.code).target, "assign", broken);
    teacher.send("AAC_FOOD_SELECTED", { food: "apple" });
    assert.deepEqual(await teacher.next("ERROR_MESSAGE"), {
      code: "SERVER_ERROR",
      message: "Something went wrong on the server",
    });
    other.send("START_GAME");
    await other.next("GAME_OVER");
    delete serverState(teacher.code).foods;
    assert.equal(logged.filter((line) => /a fault in the rules.*unexpected error/.test(line)).length, 2);
    assert.equal(teacher.leaveCode, undefined);
  });
});
