import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { RoomClient } from "../../support/colyseus-client.ts";
import { AS_ADMIN, spawnServer, startTestServer } from "../../support/server.ts";
import { until } from "../../support/until.ts";
import { plainState } from "./invariants.ts";
import { wayToFood } from "./wayToFood.ts";

const as = (userId, role) => ({ userId, role, seatToken: userId.padEnd(22, "_") });
const TEACHER = as("Teacher", "Presenter");

/** A door to the server that keeps every byte which the server sends through it. */
async function tap({ port }) {
  const chunks = [];
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    far.on("data", (chunk) => chunks.push(chunk));
    near.pipe(far).pipe(near);
    sockets.push(...[near, far].map((socket) => socket.on("error", () => {})));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${relay.address().port}`,
    /** The values of `help` among the bytes since the last call, each a short string after its length. */
    helps() {
      const bytes = Buffer.concat(chunks.splice(0));
      return ["none", "step", "wait"].filter((help) => bytes.includes(Buffer.from(`\xa4${help}`, "latin1")));
    },
    close: () => (relay.close(), sockets.forEach((socket) => socket.destroy())),
  };
}

/** Steps a snake with the help `step` to a food. */
async function eatOne(child) {
  const score = child.scores[child.userId];
  while (child.scores[child.userId] === score) {
    const head = child.state.snakes.get(child.userId).body.at(-1);
    child.send("TURN", { direction: wayToFood(child.state, child.userId) });
    await until(() => child.state.snakes.get(child.userId).body.at(-1) !== head, "a step");
  }
}

describe("the room snake", function () {
  this.timeout(90_000);
  let server;
  const taps = [];
  afterEach(async () => {
    await server.stop();
    for (const door of taps.splice(0)) door.close();
  });

  it("sends a child's help to that child and the teacher, and not one byte of it to anyone else", async () => {
    server = await startTestServer();
    taps.push(...(await Promise.all([1, 2, 3, 4, 5].map(() => tap(server)))));
    const teacher = await RoomClient.create(taps[0], TEACHER, "snake");
    const ada = await RoomClient.join(taps[1], teacher.code, as("Ada", "Player"));
    const ben = await RoomClient.join(taps[2], teacher.code, as("Ben", "Player"));
    const sam = await RoomClient.join(taps[3], teacher.code, as("Sam", "Spectator"));
    ada.send("SET_HELP", { help: "step" });
    teacher.send("SET_HELP", { help: "wait", targetUserId: "Ben" });
    await until(
      () => ada.state.snakes.get("Ada").help === "step" && ben.state.snakes.get("Ben").help === "wait",
    );
    teacher.send("RENAME", { targetUserId: "Ada", userId: "Ava" });
    teacher.send("START_GAME");
    const late = await RoomClient.join(taps[4], teacher.code, as("Late", "Spectator"));
    await until(() => [teacher, ada, ben, sam, late].every(({ state }) => state.moves > 1));

    assert.deepEqual(
      taps.map((door) => door.helps()),
      [["none", "step", "wait"], ["none", "step"], ["none", "wait"], [], []],
    );
    const seenBy = ({ state }) => ["Ava", "Ben"].map((name) => state.snakes.get(name).help);
    assert.deepEqual(seenBy(teacher), ["step", "wait"]);
    assert.deepEqual(seenBy(ada), ["step", undefined]);

    teacher.send("PLAYER_JOIN", { role: "Spectator" });
    await until(() => teacher.me.role === "Spectator");
    const { moves } = teacher.state;
    ada.send("SET_HELP", { help: "wait" });
    await until(() => ada.state.snakes.get("Ava").help === "wait" && teacher.state.moves > moves + 1);
    assert.deepEqual([taps[0].helps(), teacher.state.snakes.get("Ben").body.length > 0], [[], true]);
  });

  it("tells of foods and crashes, is back after kill -9 as it was, and logs the whole round", async () => {
    server = await spawnServer();
    const get = (path) => fetch(`${server.url}/api/${path}`, { headers: AS_ADMIN });
    let teacher = await RoomClient.create(server, TEACHER, "snake");
    let ada = await RoomClient.join(server, teacher.code, as("Ada", "Player"));
    ada.send("SET_HELP", { help: "step" });
    await until(() => teacher.state.snakes.get("Ada")?.help === "step");
    teacher.send("SET_OPTIONS", { size: 7, stepMs: 100 });
    teacher.send("START_GAME");
    const id = await until(() => ada.state.round.id);
    await eatOne(ada);
    assert.deepEqual(await teacher.next("SNAKE_ATE"), { userId: "Ada" });
    // A crash may cost the last second, so the snake rests for longer than that.
    const ateAt = ada.state.moves;
    await until(() => ada.state.moves > ateAt + 12);
    const { snakes, foods, scores, options, moves } = plainState(ada.state);

    await server.kill();
    server = await spawnServer({ DATA_DIR: server.dataDir });
    teacher = await RoomClient.join(server, teacher.code, TEACHER);
    const back = plainState(teacher.state);
    assert.deepEqual([back.snakes, back.foods, back.scores, back.options], [snakes, foods, scores, options]);
    assert.ok(back.phase === "paused" && back.moves >= moves - 10, `${back.moves} of ${moves} moves`);

    ada = await RoomClient.join(server, teacher.code, as("Ada", "Player"));
    await until(() => ada.state.phase === "playing");
    await eatOne(ada);
    ada.send("SET_HELP", { help: "none" });
    assert.deepEqual(await teacher.next("SNAKE_CRASHED"), { userId: "Ada" });
    teacher.send("END_ROUND");
    await teacher.next("GAME_OVER");

    const log = await (await get(`rounds/${id}/events`)).json();
    const own = log.filter(({ type }) => ["eat", "restore", "crash"].includes(type));
    assert.deepEqual(
      own.slice(0, 3).map(({ type, length }) => [type, length]),
      [
        ["eat", 4],
        ["restore", undefined],
        ["eat", 5],
      ],
    );
    assert.equal(own.at(-1).type, "crash");
    const csv = await (await get(`rounds/${id}/events?format=csv`)).text();
    assert.match(csv, /,start,.*,7,100,solid,false,timed,180\r\n.*,eat,Ada,Player,false,4,,1,1,/);
  });
});
