import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { matchMaker } from "@colyseus/core";
import { BEHIND_BYTES } from "../../src/door/limits.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { startTestServer } from "../support/server.ts";
import { serverState } from "../support/sessions.ts";
import { until } from "../support/until.ts";

/** Lists its maps, as `toJSON` would lose a key such as `__proto__`. */
function view({ players, foods, scores, phase, mode, timer, target, options, round }) {
  const maps = [players, foods, scores].map((map) => [...map].sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.parse(JSON.stringify([maps, phase, mode, timer, target, options, round]));
}

describe("the state that Colyseus clients have", () => {
  const { warn, error } = console;
  let server, teacher, warnings;
  before(async () => (server = await startTestServer()));
  after(() => server.stop());
  beforeEach(async () => {
    warnings = [];
    console.warn = console.error = (...words) => warnings.push(words.join(" "));
    teacher = await RoomClient.create(server);
  });
  afterEach(() => Object.assign(console, { warn, error }));

  const join = (userId, role) => RoomClient.join(server, teacher.code, { userId, role });
  async function assertAllAgree(clients) {
    const agrees = (client) => isDeepStrictEqual(view(client.state), view(serverState(teacher.code)));
    await until(() => clients.every(agrees), "every client to have the server's state");
    assert.deepEqual(warnings, []);
  }

  it("equals the server's with 40 people of the longest names, and after a message of 12 kB", async () => {
    const clients = [teacher];
    for (let i = 1; i < 40; i++) {
      clients.push(
        await join(String.fromCodePoint(0x1f400 + i).repeat(64), i <= 4 ? "Hippo Player" : "Spectator"),
      );
    }
    teacher.send("START_GAME");
    clients[1].send("PLAYER_MOVE", { x: 100, y: 963 });
    matchMaker.getLocalRoomById(teacher.code).broadcast("NOTICE", { text: "é".repeat(6000), number: 1.5 });
    for (const client of clients)
      assert.deepEqual(await client.next("NOTICE"), { text: "é".repeat(6000), number: 1.5 });
    await assertAllAgree(clients);
    await assert.rejects(join("One more", "Spectator"), /SESSION_FULL/);
  });

  it("holds names that mean something to JavaScript", async () => {
    const names = ["__proto__", "constructor", "toString", "a.*(b"];
    const hippos = [];
    for (const name of names) hippos.push(await join(name, "Hippo Player"));
    await hippos[0].leave();
    hippos[0] = await join(names[0], "Hippo Player");
    await assertAllAgree([teacher, ...hippos]);
    assert.deepEqual([...teacher.state.scores.keys()].sort(), names.sort());
  });

  it("equals the server's for those who join while foods and people come and go", async () => {
    teacher.send("SET_OPTIONS", { pace: 1.5, roundSeconds: 60 });
    for (let i = 0; i < 4; i++) teacher.send("ADD_BOT", { role: "Hippo Player" });
    teacher.send("START_GAME", { mode: "Hard" });
    const late = [];
    for (let i = 0; !teacher.state.foods.has("food-3-Bot 1"); i++) {
      const [comer] = await Promise.all([
        join(`Late ${i}`, "Spectator"),
        late.length > 5 && late.shift().leave(),
      ]);
      late.push(comer);
    }
    await assertAllAgree([teacher, ...late]);
  });

  it("comes whole to a client that had fallen behind, and in patches to one just short of that", async () => {
    const [slow, nearly, leaver] = [
      await join("Slow", "Spectator"),
      await join("Nearly", "Spectator"),
      await join("Leaver", "Hippo Player"),
    ];
    const socketOf = (client) =>
      matchMaker.getLocalRoomById(teacher.code).clients.get(client.room.sessionId).ref;
    // The socket sends at once, whatever length it tells.
    const setUnsent = (client, value) =>
      Object.defineProperty(socketOf(client), "bufferedAmount", { value, configurable: true });
    await assertAllAgree([slow, nearly]);
    setUnsent(slow, BEHIND_BYTES + 1);
    setUnsent(nearly, BEHIND_BYTES);
    await leaver.leave();
    teacher.send("SET_OPTIONS", { mode: "Hard", foods: ["leek", "pear"] });
    await until(() => nearly.state.mode === "Hard");
    assert.equal(slow.state.mode, "Easy");
    setUnsent(slow, 0);
    await assertAllAgree([teacher, slow, nearly]);
  });
});
