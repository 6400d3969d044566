import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { startPostgres } from "../support/postgres.ts";
import { describeWith, freePort } from "../support/programs.ts";
import { startRedis } from "../support/redis.ts";
import { AS_ADMIN, spawnServer } from "../support/server.ts";
import { isValid } from "../support/sessions.ts";
import { until } from "../support/until.ts";

const TEACHER = { userId: "Teacher", role: "Presenter", seatToken: "the-teacher-s-seat-token" };
const BEN = { userId: "Ben", role: "Hippo Player", seatToken: "the-seat-token-of-the-hippo" };

describeWith(["postgres", "redis"], "several processes", function () {
  this.timeout(90_000);
  let postgres, redis, databaseUrl, survivor;
  const started = [];

  async function startProcess() {
    const port = await freePort();
    const env = {
      PORT: `${port}`,
      PUBLIC_ADDRESS: `127.0.0.1:${port}`,
      DATABASE_URL: databaseUrl,
      REDIS_URL: redis.url,
    };
    const server = await spawnServer(env);
    started.push(server);
    return server;
  }
  const get = async (server, path) => (await fetch(server.url + path, { headers: AS_ADMIN })).json();
  const listed = async (server) => (await get(server, "/colyseus/api")).rooms.map(({ roomId }) => roomId);
  const untilListed = (server, ...codes) =>
    until(async () => (await listed(server)).filter((id) => codes.includes(id)).length === codes.length);
  const logOf = async (id) => get(survivor, `/api/rounds/${id}/events`);

  /** A round that runs on `owner`, with every client but the teacher knocking at the survivor. */
  async function startRound(owner, roundSeconds) {
    const teacher = await RoomClient.create(owner, TEACHER);
    const voice = await JsonClient.joining(survivor, teacher.code, "Voice", "AAC User");
    const ada = await JsonClient.joining(survivor, teacher.code, "Ada", "Hippo Player");
    const ben = await RoomClient.join(survivor, teacher.code, BEN);
    ada.chaseFoods("bottom");
    ben.chaseFoods();
    voice.send("AAC_FOOD_SELECTED", { food: "apple", effect: null });
    await until(() => teacher.state.target.foodId === "apple");
    teacher.send("SET_OPTIONS", { roundSeconds, pace: 1.5 });
    teacher.send("START_GAME", { mode: "Hard" });
    await until(() => teacher.state.phase === "playing");
    return { teacher, voice, ada, ben, code: teacher.code, roundId: teacher.state.round.id };
  }

  /** The Colyseus clients come back through the survivor. It has brought the JSON clients back by itself. */
  async function comeBack(code) {
    const [teacher] = await Promise.all([TEACHER, BEN].map((seat) => RoomClient.join(survivor, code, seat)));
    await until(
      () =>
        teacher.state.phase === "playing" &&
        [...teacher.state.players.values()].every((player) => player.connected),
    );
    return teacher;
  }

  before(async () => {
    [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
    databaseUrl = await postgres.newDatabase();
    survivor = await startProcess();
  });
  after(async () => {
    await Promise.all(started.map((server) => server.kill()));
    await Promise.all([postgres.close(), redis.close()]);
  });

  describe("while all live", () => {
    let other;
    before(async () => (other = await startProcess()));
    after(() => other.stop());

    it("play a mixed round across them, which the monitor and the history of each show", async () => {
      const { teacher, voice, ada, ben, code } = await startRound(other, 5);
      const own = await RoomClient.create(survivor);
      for (const server of [survivor, other]) await untilListed(server, code, own.code);
      await Promise.all([teacher, voice, ada, ben].map((client) => client.next("GAME_OVER")));
      for (const client of [teacher, voice, ada, ben])
        assert.deepEqual([client.scores, client.errors], [{ Ada: 1, Ben: 1 }, []]);
      const round = await until(async () => (await get(survivor, `/api/rounds?sessionId=${code}`))[0]);
      assert.deepEqual(round.scores, { Ada: 1, Ben: 1 });
    });

    it("treat a relayed JSON client as a direct one", async () => {
      const presenter = await JsonClient.present(other);
      const code = presenter.sessionId;
      const ada = await JsonClient.joining(survivor, code, "Ada", "Hippo Player");
      const mute = await JsonClient.connect(survivor, { autoPong: false });
      await mute.join(code, "Mute", "Spectator");

      const late = await JsonClient.connect(survivor);
      late.send("PLAYER_JOIN", { sessionId: code, userId: "Ada", role: "Spectator" });
      assert.equal((await late.next("ERROR_MESSAGE")).code, "NAME_TAKEN");
      await late.join(code, "Mute", "AAC User");
      late.send("START_GAME");
      assert.equal((await late.next("ERROR_MESSAGE")).code, "FORBIDDEN");

      await late.close();
      presenter.send("REMOVE_PLAYER", { targetUserId: "Ada" });
      await ada.next("SESSION_CLOSED");
      await until(() => presenter.users.length === 1);
      await ada.join(await ada.create(), "Ada", "Presenter");
    });

    it("let a client reconnect through any of them", async () => {
      const teacher = await RoomClient.create(other);
      await teacher.drop();
      const back = await RoomClient.reconnect(survivor, teacher.room.reconnectionToken, "Teacher");
      assert.equal(back.me.connected, true);
    });

    it("find a session while PostgreSQL is away, and do not call one that they cannot find closed", async () => {
      const teacher = await RoomClient.create(other);
      await untilListed(survivor, teacher.code);
      await postgres.stop();
      try {
        await RoomClient.join(survivor, teacher.code, { userId: "Ben" });
        await JsonClient.joining(survivor, teacher.code, "Ada", "Spectator");
        await assert.rejects(RoomClient.join(survivor, "ZZZZZ", BEN), /SERVER_UNAVAILABLE/);
      } finally {
        await postgres.start();
      }
      for (const server of [survivor, other])
        await until(async () => (await get(server, "/healthz")).status === "ok");
      assert.equal(teacher.leaveCode, undefined);
    });

    it("go on while Redis is away and comes back empty, and can be joined afterwards", async () => {
      const { teacher, ada, code } = await startRound(other, 120);
      await redis.stop();
      await until(async () => !(await get(other, "/healthz")).dependencies.redis.ok);
      const own = await RoomClient.create(survivor);
      await until(() => teacher.state.timer.secondsLeft <= 99, "20 s of play", 60_000);
      await ada.next("TIMER_UPDATE", ({ secondsLeft }) => secondsLeft === 99);
      assert.deepEqual(
        ada
          .all("TIMER_UPDATE")
          .slice(0, 22)
          .map(({ secondsLeft }) => 120 - secondsLeft),
        [...Array(22).keys()],
      );

      await redis.start();
      await RoomClient.join(survivor, code, { userId: "Late" });
      await RoomClient.join(other, own.code, { userId: "Late" });
      await JsonClient.joining(survivor, code, "Later", "Spectator");
      await untilListed(survivor, code, own.code);
    });
  });

  it("restore a killed process's session when someone returns, and unlist its rooms", async () => {
    const doomed = await startProcess();
    const forgotten = await RoomClient.create(doomed);
    const { teacher, ada, code, roundId } = await startRound(doomed, 60);
    await until(() => teacher.state.timer.secondsLeft <= 57);
    await doomed.kill();
    const playedMs = teacher.state.timer.elapsedMs;

    const back = await comeBack(code);
    const restored = (await logOf(roundId)).find(({ type }) => type === "restore");
    assert.ok(restored.roundMs >= playedMs - 1000, `restored at ${restored.roundMs} of ${playedMs} ms`);
    assert.deepEqual([back.state.target.foodId, ada.closeCode, ada.errors], ["apple", undefined, []]);
    await until(async () => !(await listed(survivor)).includes(forgotten.code));
    assert.ok((await listed(survivor)).includes(code));
    assert.equal(await isValid(survivor, forgotten.code), true);
  });

  it("hand a stopped process's round on with no play lost", async () => {
    const leaving = await startProcess();
    const { teacher, ada, code, roundId } = await startRound(leaving, 5);
    await until(() => teacher.state.foods.size > 0);
    assert.equal(await leaving.stop(), 0);
    await (await comeBack(code)).next("GAME_OVER");
    await ada.next("GAME_OVER");

    assert.deepEqual(
      [...new Set(ada.all("TIMER_UPDATE").map(({ secondsLeft }) => secondsLeft))],
      [5, 4, 3, 2, 1, 0],
    );
    const heights = ada
      .all("FOOD_STATE_UPDATE")
      .flatMap(({ foods }) => foods.find((food) => food.instanceId === "food-1-Ada")?.y ?? []);
    assert.deepEqual(heights, heights.toSorted());
    assert.deepEqual(
      (await logOf(roundId)).flatMap(({ wave }) => wave ?? []),
      [1, 2],
    );
  });

  it("never run a session twice when a process freezes and wakes, and take no write from it", async () => {
    const sleeper = await startProcess();
    const { teacher, code, roundId } = await startRound(sleeper, 60);
    const direct = await JsonClient.joining(sleeper, code, "Direct", "Spectator");
    await until(() => teacher.state.timer.secondsLeft <= 58);
    process.kill(sleeper.pid, "SIGSTOP");
    teacher.send("AAC_FOOD_SELECTED", { food: "onion" });
    teacher.send("RESET_GAME");

    const back = await RoomClient.join(survivor, code, TEACHER);
    back.send("RESUME_GAME");
    back.send("AAC_FOOD_SELECTED", { food: "pizza" });
    await until(() => back.state.target.foodId === "pizza");
    process.kill(sleeper.pid, "SIGCONT");
    await until(() => teacher.leaveCode);
    await direct.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "pizza");

    assert.deepEqual([teacher.state.phase, teacher.state.target.foodId], ["playing", "apple"]);
    assert.deepEqual(direct.all("RESET_GAME_BROADCAST"), []);
    await untilListed(sleeper, code);
    assert.equal(await sleeper.stop(), 0);
    const log = await logOf(roundId);
    assert.deepEqual(
      log.flatMap(({ type, foodId }) => (type === "pick" ? foodId : type === "end" ? type : [])),
      ["apple", "pizza"],
    );
    assert.deepEqual([log.map(({ seq }) => seq), back.state.phase], [[...log.keys()], "playing"]);
  });
});
