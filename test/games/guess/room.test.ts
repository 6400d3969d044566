import assert from "node:assert/strict";
import { matchMaker } from "@colyseus/core";
import { BEHIND_BYTES } from "../../../src/door/limits.ts";
import { AS_ADMIN, spawnServer, startTestServer } from "../../support/server.ts";
import { until } from "../../support/until.ts";
import { assertOwnView, assertSoundState } from "./invariants.ts";
import { Listener } from "./Listener.ts";

const PLAYERS = ["Ada", "Ben", "Cyd", "Dee"];
const CLASS_KEY = "the-key-of-this-whole-class";
const TEACHER = { userId: "Teacher", role: "Presenter", classKey: CLASS_KEY };

/** Every text that a player shares or answers begins with this mark, so the bytes can be searched for it. */
const marksIn = ({ text }) => [...new Set(text.match(/mark-[a-z]+-\w{3}-\d/g))].sort();
const marksOf = ({ label, sublabel }) => [label, sublabel].sort();
const timesNamed = (frames, name) => Buffer.concat(frames).toString().split(name).length - 1;

async function seatClass(server, mode) {
  const teacher = await Listener.join(server, undefined, TEACHER);
  teacher.send("SET_OPTIONS", { mode, patient: true, pace: 0.25 });
  const join = (userId, role) => Listener.join(server, teacher.code, { userId, role });
  const players = [];
  for (const name of PLAYERS) {
    const player = await join(name, "Player");
    const activities = [1, 2, 3].map((n) => ({
      type: "song",
      label: `mark-label-${name}-${n}`,
      sublabel: `mark-by-${name}-${n}`,
    }));
    player.send("SHARE", { activities });
    players.push(player);
  }
  const watcher = await join("Watcher", "Spectator");
  await until(() => teacher.state.sharers === PLAYERS.length);
  teacher.send("START_GAME");
  await allReach("context", [teacher, watcher, ...players]);
  return { teacher, players, watcher, join };
}

const allReach = (stage, listeners) =>
  until(() => listeners.every(({ state }) => state.stage === stage), stage);

async function moveOn(stage, [teacher, ...others]) {
  teacher.send("NEXT");
  await allReach(stage, [teacher, ...others]);
}

describe("the secrets of Whose Is It?, in the bytes that each socket gets", function () {
  this.timeout(90_000);
  let server;
  afterEach(() => server?.stop());

  it("name no owner, vote or undrawn card before the reveal, nor does the log", async () => {
    server = await startTestServer();
    const { teacher, players, watcher, join } = await seatClass(server, "classic");
    const all = [teacher, watcher, ...players];
    const card = marksOf(teacher.state.card);
    // From the first card on, nobody's name is in anybody's bytes, but for their own vote.
    const sinceCard = new Map(
      all.map((each) => [each, each.frames.findIndex((frame) => frame.includes(card[0]))]),
    );
    await moveOn("guess", all);
    for (const voter of players.slice(1)) voter.send("VOTE", { targetUserId: "Ada" });
    await until(() => all.every(({ state }) => state.answered === 3));
    for (const listener of all) {
      const frames = listener.frames
        .slice(sinceCard.get(listener))
        .map((frame) => Buffer.from(frame.toString().replace(/mark-[\w-]+/g, "")));
      const expected = [Number(players.indexOf(listener) > 0), 0, 0, 0];
      assert.deepEqual(
        PLAYERS.map((name) => timesNamed(frames, name)),
        expected,
        listener.name,
      );
    }

    // A whole state names each player as often as any other, whoever owns the card and whoever was voted for.
    const late = await join("Late", "Player");
    assert.equal(
      new Set(PLAYERS.map((name) => timesNamed([Buffer.from(late.text.replace(/mark-[\w-]+/g, ""))], name)))
        .size,
      1,
    );
    for (const listener of [...all, late]) {
      assert.deepEqual(marksIn(listener), card, listener.name);
      assertSoundState(listener.state);
      assertOwnView(listener.state, listener.name);
    }

    const { id } = teacher.state.round;
    const get = (path, headers) => fetch(`${server.url}/api/rounds/${id}${path}`, { headers });
    const statuses = () =>
      Promise.all(
        ["", "/events", "/events?format=csv"].flatMap((path) =>
          [teacher.seatToken, CLASS_KEY].map(
            async (key) => (await get(path, { authorization: `Bearer ${key}` })).status,
          ),
        ),
      );
    await until(async () => (await get("", AS_ADMIN)).ok, "the round to be stored");
    assert.ok((await statuses()).every((status) => status >= 400));
    await moveOn("lock", all);
    await moveOn("reveal", all);
    teacher.send("END_ROUND");
    await until(async () => (await statuses()).every((status) => status === 200), "the report to open");
    assert.deepEqual(marksIn({ text: await (await get("/events", AS_ADMIN)).text() }), card);
  });

  it("keep the card from the impostor, the projector and a late joiner, through changes of role and falling behind", async () => {
    server = await startTestServer();
    const { teacher, players, watcher, join } = await seatClass(server, "impostor");
    const impostor = players.find(({ secret }) => secret.label === "");
    const insiders = players.filter((player) => player !== impostor);
    const card = marksOf(insiders[0].secret);

    const sockets = [impostor, teacher, insiders[0]].map(
      ({ sessionId }) => matchMaker.getLocalRoomById(teacher.code).clients.get(sessionId).ref,
    );
    for (const socket of sockets)
      Object.defineProperty(socket, "bufferedAmount", { value: BEHIND_BYTES + 1, configurable: true });
    teacher.send("NEXT");
    await allReach("clue", [watcher]);
    insiders[1].send("ANSWER", { text: "mark-clue-one-1" });
    insiders[2].send("SAY", { text: "mark-said-two-2" });
    await until(() => watcher.state.answered === 1 && insiders[2].secret.heard);
    for (const socket of sockets) delete socket.bufferedAmount;
    await allReach("clue", [impostor, teacher, insiders[0]]);

    const late = await join("Late", "Player");
    const back = await join(impostor.name, "Player");
    for (const [listener, role] of [
      [back, "Spectator"],
      [back, "Player"],
      [watcher, "Player"],
      [insiders[0], "Spectator"],
    ]) {
      listener.send("PLAYER_JOIN", { role });
      await until(() => listener.state.players.get(listener.name).role === role);
    }
    for (const listener of [teacher, watcher, impostor, back, late])
      assert.deepEqual(marksIn(listener), [], listener.name);
    assert.deepEqual(insiders.map(marksIn), [
      card,
      [...card, "mark-clue-one-1"].sort(),
      [...card, "mark-said-two-2"].sort(),
    ]);
    assert.equal(insiders[0].secret, undefined);
    for (const listener of [teacher, watcher, back, late, ...insiders])
      assertOwnView(listener.state, listener.name);
  });

  it("are kept, and not lost, after kill -9", async () => {
    server = await spawnServer();
    const { teacher, players } = await seatClass(server, "impostor");
    const impostor = players.find(({ secret }) => secret.label === "").name;
    const voter = players.find(({ name }) => name !== impostor);
    const card = marksOf(voter.secret);
    for (const stage of ["clue", "guess"]) await moveOn(stage, [teacher]);
    voter.send("VOTE", { targetUserId: impostor });
    await until(() => teacher.state.answered === 1);
    // A crash loses at most a second.
    const votedAtMs = teacher.state.timer.elapsedMs;
    await until(() => teacher.state.timer.elapsedMs >= votedAtMs + 2000);
    await server.kill();

    server = await spawnServer({ DATA_DIR: server.dataDir });
    const seats = [
      TEACHER,
      { userId: "Watcher", role: "Spectator" },
      ...[...PLAYERS, "Late"].map((userId) => ({ userId, role: "Player" })),
    ];
    const all = [];
    for (const seat of seats) all.push(await Listener.join(server, teacher.code, seat));
    for (const listener of all) {
      const knows = PLAYERS.includes(listener.name) && listener.name !== impostor;
      assert.deepEqual(marksIn(listener), knows ? card : [], listener.name);
      assert.equal(listener.secret?.vote ?? "", listener.name === voter.name ? impostor : "");
      assertSoundState(listener.state);
      assertOwnView(listener.state, listener.name);
    }
    const [whole] = all[0].frames.filter((frame) => frame.includes("guess") && frame.includes("Teacher"));
    assert.equal(new Set(PLAYERS.map((name) => timesNamed([whole], name))).size, 1);
    for (const stage of ["lock", "reveal"]) await moveOn(stage, all);
    assert.deepEqual([all[0].state.impostor, all[0].state.scores.get(voter.name)], [impostor, 100]);
  });
});
