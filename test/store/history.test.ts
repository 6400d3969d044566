import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onBothDatabases, onSqlite } from "./databases.ts";
import { FakeRoom, PLAYERS } from "./FakeRoom.ts";

onBothDatabases("The history", (given) => {
  it("has a round whole after a restart", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start(PLAYERS.slice(0, 1));
    const log = [room.log({ type: "wave", wave: 1, angle: 12.5 }), room.log()];
    room.end([
      ["Ana", 3],
      ["Robot", 9],
    ]);
    await store.close();

    const { history } = await given.database.open();
    assert.deepEqual(await history.round(id), {
      id,
      sessionId: "ABCDE",
      game: "hippo",
      mode: "Hard",
      finished: true,
      startedAt: "2026-03-01T09:00:00.000Z",
      endedAt: "2026-03-01T09:01:00.000Z",
      scores: { Ana: 3, Robot: 9 },
      seed: 0xffffffff,
      options: { roundSeconds: 60, pace: 0.5, foods: ["apple", "leek"] },
      players: PLAYERS,
    });
    assert.deepEqual(await history.events(id), log);
  });

  it("gives a long log whole and in order", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    const log = Array.from({ length: 4001 }, () => room.log());
    assert.deepEqual(await store.history.events(id), log);
  });

  it("pages the finished rounds newest first, of all sessions or of one", async () => {
    const store = await given.database.open();
    const [one, other] = [await FakeRoom.claim(store, "AAAAA"), await FakeRoom.claim(store, "BBBBB")];
    const ids = [one.play([], { minute: 3 }), other.play([], { minute: 2 }), one.play([], { minute: 1 })];
    one.play([], { minute: 4, finished: false });
    other.start();

    const page = async (query: object) =>
      (await store.history.rounds({ limit: 10, offset: 0, ...query })).map(({ id }) => id);
    assert.deepEqual(await page({}), ids);
    assert.deepEqual(await page({ limit: 1, offset: 1 }), [ids[1]]);
    assert.deepEqual(await page({ sessionId: "AAAAA" }), [ids[0], ids[2]]);
    assert.deepEqual(await page({ offset: 3 }), []);
  });

  it("lists people's scores in finished rounds, by points or by time", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const best = room.play(
      [
        ["Ana", 7],
        ["Robot", 50],
      ],
      { minute: 1 },
    );
    room.play(
      [
        ["Ana", 2],
        ["Cy", 4],
      ],
      { minute: 2 },
    );
    room.play([["Ana", 99]], { minute: 3, finished: false });

    const points = async (order: "top" | "recent", userId?: string) =>
      (await store.history.scores({ order, limit: 10, userId })).map(({ points }) => points);
    assert.deepEqual(await points("top"), [7, 4, 2]);
    assert.deepEqual(await points("recent"), [4, 2, 7]);
    assert.deepEqual(await points("recent", "Ana"), [2, 7]);
    assert.deepEqual(await store.history.scores({ order: "top", limit: 1 }), [
      {
        roundId: best,
        sessionId: "ABCDE",
        game: "hippo",
        userId: "Ana",
        points: 7,
        mode: "Hard",
        endedAt: "2026-03-01T09:01:00.000Z",
      },
    ]);
  });

  it("keeps any name as text, and finds nothing under one that cannot be stored", async () => {
    const names = [
      "__proto__",
      "<b>Zoë</b>",
      "=1+1",
      "'); DROP TABLE x;--",
      "$1 :a ?",
      "🦛".repeat(64),
      "007",
    ];
    const store = await given.database.open();
    const id = (await FakeRoom.claim(store)).play(names.map((name) => [name, 1]));

    assert.deepEqual(Object.keys((await store.history.round(id))!.scores), names);
    for (const userId of names) {
      const scores = await store.history.scores({ order: "top", limit: 9, userId });
      assert.deepEqual(
        scores.map((score) => score.userId),
        [userId],
      );
    }
    assert.deepEqual(await store.history.scores({ order: "top", limit: 9, userId: "007\0" }), []);
    assert.equal(await store.history.round("\0"), undefined);
  });

  it("knows a round's hosts: those of its start, and those of its end too", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const [kept, shared] = [room.play(), room.play([], { hostKeys: ["second-key", "third-key"] })];

    assert.equal(await store.history.isHostOf(kept, "first-key"), true);
    assert.equal(await store.history.isHostOf(kept, "second-key"), false);
    for (const key of ["first-key", "second-key", "third-key"]) {
      assert.equal(await store.history.isHostOf(shared, key), true);
    }
    for (const key of ["", "key", "first-key second-key"]) {
      assert.equal(await store.history.isHostOf(shared, key), false);
    }
    assert.equal(await store.history.isHostOf("unknown", "first-key"), false);
  });

  it("lists the rounds and scores of one game or of all, and counts no other game in the hippos' totals", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const hippos = room.play(
      [
        ["Ana", 5],
        ["Cy", 1],
      ],
      { minute: 1 },
    );
    const totals = await store.history.totals("hippo");
    room.game = "tag";
    const tag = room.play([["Ana", 3]], { minute: 2 });
    await FakeRoom.claim(store, "OTHER", "tag");

    const rounds = async (query) =>
      (await store.history.rounds({ limit: 9, offset: 0, ...query })).map(({ id, game }) => [id, game]);
    assert.deepEqual(await rounds({ game: "hippo" }), [[hippos, "hippo"]]);
    assert.deepEqual(await rounds({ game: "tag", sessionId: "ABCDE" }), [[tag, "tag"]]);
    assert.deepEqual(await rounds({}), [
      [tag, "tag"],
      [hippos, "hippo"],
    ]);
    const scores = async (query) =>
      (await store.history.scores({ order: "top", limit: 2, ...query })).map((s) => `${s.game} ${s.points}`);
    assert.deepEqual(await scores({ game: "hippo" }), ["hippo 5", "hippo 1"]);
    assert.deepEqual(await scores({}), ["hippo 5", "tag 3"]);
    assert.deepEqual(await scores({ order: "recent" }), ["tag 3", "hippo 5"]);
    assert.deepEqual(await store.history.totals("hippo"), totals);
  });

  it("never ends a round before its start, though the clock was set back", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const startedAt = new Date(Date.now() + 3_600_000);
    const finished = room.start(PLAYERS, startedAt);
    room.end();
    const abandoned = room.start(PLAYERS, startedAt);
    room.recorder.close();

    for (const id of [finished, abandoned]) {
      assert.equal((await store.history.round(id))!.endedAt, startedAt.toISOString());
    }
    const [score] = await store.history.scores({ order: "top", limit: 1 });
    assert.equal(score!.endedAt, startedAt.toISOString());
  });

  it("gives what it can read of a damaged round, keeps the rest, and logs it once", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    const log = [room.log(), room.log(), room.log(), room.log()];
    room.end();
    await store.history.round(id);
    await given.database.query(`UPDATE hippo_rounds SET options = '{"pace'`);
    await given.database.query(`UPDATE hippo_log_entries SET entry = 'Ana' WHERE seq = 1`);
    await given.database.query(`UPDATE hippo_log_entries SET entry = 'null' WHERE seq = 2`);

    const unreadable = (seq) => ({ seq, at: "", roundMs: 0, type: "unreadable" });
    for (let read = 0; read < 2; read++) {
      const { options, scores } = (await store.history.round(id))!;
      assert.deepEqual([options, scores], [{}, { Ana: 3 }]);
      assert.deepEqual(await store.history.events(id), [log[0], unreadable(1), unreadable(2), log[3]]);
    }
    assert.deepEqual(
      given.database.logged.map((line) => JSON.parse(line).part),
      ["options", "log"],
    );
    assert.doesNotMatch(given.database.logged.join(), /Ana/);
  });

  it("totals what people did and leaves bots out", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    room.play();
    await store.history.totals("hippo");
    room.start();
    room.log();
    room.log({ type: "catch", correct: false });
    room.log({ type: "catch", correct: true, bot: true });
    room.log({ type: "pick", foodId: "apple", effect: "grow" });
    room.log({ type: "pick", foodId: "apple" });
    room.log({ type: "pick", foodId: "leek", effect: "burn", bot: true });

    const { last_updated, ...totals } = await store.history.totals("hippo");
    assert.deepEqual(totals, {
      total_sessions_played: 1,
      total_hippo_players: 2,
      total_aac_users: 2,
      total_correct_eats: 2,
      total_wrong_eats: 1,
      hippo_color_counts: { red: 2 },
      mode_counts: { Hard: 2 },
      aac_food_counts: { apple: 2 },
      aac_verb_counts: { grow: 1 },
    });
    assert.match(last_updated!, /^\d{4}-.*Z$/);
  });

  it("deletes a round that is over with all its rows, and keeps the totals", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    room.log();
    assert.equal(await store.history.deleteRound(id), "running");
    room.end();
    const totals = await store.history.totals("hippo");

    assert.equal(await store.history.deleteRound(id), "deleted");
    assert.equal(await store.history.deleteRound(id), "missing");
    for (const table of ["rounds", "players", "scores", "log_entries"]) {
      assert.deepEqual(await given.database.query(`SELECT * FROM hippo_${table}`), []);
    }
    assert.deepEqual(await store.history.totals("hippo"), totals);
  });
});

onSqlite("Deleting a round", (given) => {
  it("leaves its names in none of the files", async () => {
    const { dataDir } = given.database;
    const isOnDisk = (name: string) =>
      readdirSync(dataDir).some((file) => readFileSync(join(dataDir, file)).includes(name));
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const names = Array.from({ length: 40 }, (_, n) => `child-${(n * 7919) % 1000}-name`);
    const ids = names.map((userId, n) => {
      const id = room.start([{ ...PLAYERS[0]!, userId }]);
      room.log({ type: "catch", userId });
      room.end([[userId, n % 7]], { players: [{ ...PLAYERS[0]!, userId }] });
      return id;
    });
    await store.history.totals("hippo");

    for (const id of ids.slice(1)) await store.history.deleteRound(id);
    assert.deepEqual(names.filter(isOnDisk), names.slice(0, 1));
  });
});
