import assert from "node:assert/strict";
import fc from "fast-check";
import { onBothDatabases, onPostgres } from "../store/databases.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { spawnServer, startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { askAsAdmin, Classroom } from "./Classroom.ts";

/** RECOVERY_SEED picks other moments for the crashes. */
const SEED = Number(process.env.RECOVERY_SEED ?? 1);
/** In round time: one while the first wave flies, and one after it has been caught. */
const [CRASHES] = fc.sample(
  fc.noBias(fc.tuple(fc.integer({ min: 2000, max: 3500 }), fc.integer({ min: 4500, max: 6000 }))),
  {
    seed: SEED,
    numRuns: 1,
  },
);

const seats = ({ players }) =>
  Object.entries(players).map(([userId, { role, color, edge }]) => ({ userId, role, color, edge }));

function assertLogAgrees(log, state): void {
  assert.deepEqual(
    log.map(({ seq }) => seq),
    [...log.keys()],
  );
  assert.ok(log.every(({ roundMs }) => roundMs <= state.timer.elapsedMs));
  for (const [userId, score] of Object.entries(state.scores)) {
    assert.equal(
      log.findLast((entry) => entry.type === "catch" && entry.userId === userId)?.score ?? 0,
      score,
    );
  }
  const launched = log.filter(({ type }) => type === "wave").length * 2;
  assert.ok(Object.keys(state.foods).length + log.filter(({ type }) => type === "catch").length <= launched);
}

/** Keeps each state that the teacher is told of, with the least play time that it can stand for. */
function watch({ teacher }: Classroom) {
  const seen = [];
  teacher.room.onStateChange(() => {
    const state = teacher.state.toJSON();
    const launches = Object.values(state.foods).map((food) => food.launchedAtMs);
    seen.push({ ...state, atMs: Math.max(state.timer.elapsedMs, ...launches) });
  });
  return seen;
}

onBothDatabases("A round whose process ends", (given) => {
  let server;
  afterEach(() => server?.stop());

  it(`is back after kill -9 at ${CRASHES!.join(" and ")} ms less at most 1 s, and whole after SIGTERM`, async () => {
    server = await spawnServer(given.database.env);
    let classroom = await Classroom.open(server, 60);
    const { code } = classroom;
    for (const food of ["apple", "leek", "pizza"]) await classroom.pick(food);
    const id = await classroom.start();
    const events = () => askAsAdmin(server, `/api/rounds/${id}/events`);

    for (const crashMs of CRASHES!) {
      const seen = watch(classroom);
      await classroom.playUntil(crashMs);
      await server.kill();
      await classroom.cutOff();
      const before = seen.at(-1);

      server = await spawnServer(given.database.env);
      classroom = await Classroom.revisit(server, code);
      const { state } = classroom;
      assert.deepEqual([state.phase, state.waiting, state.round.id], ["paused", true, id]);
      assert.ok(state.timer.elapsedMs >= before.atMs - 1000, `${state.timer.elapsedMs} of ${before.atMs} ms`);
      assert.deepEqual(
        [seats(state), state.options, state.target],
        [seats(before), before.options, before.target],
      );
      const log = await events();
      assertLogAgrees(log, state);
      for (const [instanceId, food] of Object.entries(state.foods)) {
        const shown = seen.find(({ foods }) => foods[instanceId]);
        assert.deepEqual(food, shown?.foods[instanceId] ?? food);
        assert.ok(shown ?? food.launchedAtMs >= before.atMs, `${instanceId} was launched`);
      }
      for (const [instanceId, food] of Object.entries(before.foods)) {
        const isCertain = food.launchedAtMs <= state.timer.elapsedMs && state.timer.elapsedMs < before.atMs;
        if (isCertain) assert.deepEqual(state.foods[instanceId], food);
      }

      await assert.rejects(RoomClient.join(server, code, { userId: "<b>Zoë</b>" }), /NAME_TAKEN/);
      await classroom.seatChildren(server);
      await classroom.playing();
    }

    await until(() => Object.values(classroom.state.scores).some((score) => score > 0), "a catch");
    await classroom.pick("donut", "grow");
    assert.equal(await server.stop(), 0);
    await classroom.cutOff();
    const before = classroom.state;

    server = await startTestServer({
      dataDir: given.database.dataDir,
      databaseUrl: given.database.databaseUrl,
    });
    const { state } = await Classroom.revisit(server, code);
    for (const part of ["foods", "scores", "target", "options", "round"])
      assert.deepEqual(state[part], before[part]);
    assert.equal(state.timer.secondsLeft, before.timer.secondsLeft);
    const log = await events();
    assertLogAgrees(log, state);
    const foodsOf = (type) => log.filter((entry) => entry.type === type).map(({ foodId }) => foodId);
    assert.deepEqual(foodsOf("pick"), ["apple", "leek", "pizza", "donut"]);
    assert.deepEqual(foodsOf("wave").slice(0, 2), ["pizza", "apple"], "the queue outlived the first crash");
  }).timeout(120_000);
});

onPostgres("A round whose database stops", (given) => {
  let server;
  afterEach(() => server?.stop());

  it("plays to its end without it, and its log is whole afterwards", async () => {
    server = await startTestServer({ databaseUrl: given.database.databaseUrl });
    const health = async () => {
      const response = await fetch(`${server.url}/healthz`);
      assert.equal(response.status, 200);
      return (await response.json()).dependencies.database;
    };
    const classroom = await Classroom.open(server, 3);
    const id = await classroom.start();
    await classroom.pick("apple");
    await askAsAdmin(server, `/api/rounds/${id}/events`);

    await given.postgres.stop();
    await classroom.pick("leek");
    await classroom.teacher.next("GAME_OVER");
    await until(async () => /PostgreSQL at/.test((await health()).problem), "/healthz to name the trouble");
    await given.postgres.start();
    await until(async () => (await health()).ok, "the database to be back");

    const log = await askAsAdmin(server, `/api/rounds/${id}/events`);
    assertLogAgrees(log, classroom.state);
    assert.deepEqual(log.map(({ type }) => type).sort(), ["end", "pick", "pick", "start", "wave"]);
    assert.equal(log.at(-1).roundMs, 3000);
    assert.deepEqual((await askAsAdmin(server, `/api/rounds/${id}`)).scores, classroom.teacher.scores);
  });
});
