import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { NameEraser } from "../../src/store/classes/NameEraser.ts";
import { until } from "../support/until.ts";
import { onBothDatabases, onSqlite } from "./databases.ts";
import { FakeRoom, PLAYERS } from "./FakeRoom.ts";

const person = (userId, role = "Hippo Player") => ({ userId, role, color: null, bot: false });
const noSession = async () => undefined;

/** A game that counts each person's labels as their words. */
const talk = {
  idFields: ["foodId", "foods"],
  summarize: ({ players }, log) =>
    players.map(({ userId, role }) => {
      const said = log
        .filter((line) => line.userId === userId)
        .flatMap((line) => line.label ?? line.foodId ?? []);
      return {
        userId,
        role,
        words: Object.fromEntries([...Map.groupBy(said, String)].map(([word, all]) => [word, all.length])),
      };
    }),
};

function playWith(room, names, lines, minute = 1) {
  const players = names.map((name) => person(name));
  const id = room.start(players);
  for (const line of lines) room.log(line);
  room.end(
    names.map((name, index) => [name, index + 1]),
    { players, minute },
  );
  return id;
}

onBothDatabases("a class's records", (given) => {
  beforeEach(
    () => (given.database.games = { hippo: talk, tag: {}, broken: { summarize: () => assert.fail() } }),
  );

  it("sums each child's words over finished rounds of all games, without bots or other classes", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.inClass(store, "ours");
    const said = (label) => ({ type: "pick", userId: "Ben", label });
    const first = playWith(room, ["Ben"], [said("more"), said("__proto__"), said("more")]);
    const second = playWith(room, ["Ben"], [said("more")], 2);
    room.play([], { finished: false });
    const third = (await FakeRoom.inClass(store, "ours", "BBBBB", "tag")).play([["Ana", 3]], { minute: 3 });
    playWith(await FakeRoom.inClass(store, "theirs", "CCCCC"), ["Ben", "Cem"], [said("less")]);
    await store.close();

    const { classes, history } = await given.database.open();
    assert.deepEqual(await classes.children("ours"), [
      { userId: "Ana", rounds: 1, lastPlayedAt: "2026-03-01T09:03:00.000Z" },
      { userId: "Ben", rounds: 3, lastPlayedAt: "2026-03-01T09:03:00.000Z" },
    ]);
    const { words, rounds } = await classes.progress("ours", "Ben");
    assert.deepEqual(words, { more: 3, ["__proto__"]: 1 });
    assert.deepEqual(
      rounds.map(({ id, points }) => [id, points]),
      [
        [first, 1],
        [second, 1],
        [third, undefined],
      ],
    );
    assert.deepEqual(rounds[2], {
      id: third,
      game: "tag",
      mode: "Hard",
      role: "AAC User",
      endedAt: "2026-03-01T09:03:00.000Z",
    });
    assert.equal(await classes.progress("ours", "Cem"), undefined);

    await history.deleteRound(first);
    assert.deepEqual((await classes.progress("ours", "Ben")).words, { more: 1 });
  });

  it("keeps a round whose game fails to sum it up", async () => {
    const store = await given.database.open();
    const id = (await FakeRoom.inClass(store, "ours", "ABCDE", "broken")).play();
    assert.equal((await store.history.round(id)).finished, true);
    assert.equal((await store.classes.progress("ours", "Ana")).rounds[0].points, 3);
  });

  it("leads a link to the newest open session, also after a restart, and never to another class's", async () => {
    const before = await given.database.open();
    assert.equal(await before.classes.setLink("ours", "link"), true);
    assert.equal(await before.classes.followLink("link"), null);
    const older = await FakeRoom.inClass(before, "ours", "ZZZZZ");
    await until(() => new Date().toISOString() > older.recorder.beganAt, "the clock to move");
    const newer = await FakeRoom.inClass(before, "ours", "BBBBB");
    await FakeRoom.inClass(before, "theirs", "CCCCC");
    await Promise.all([older.recorder.release(), newer.recorder.release()]);
    await before.close();

    const { classes, sessions } = await given.database.open();
    const { recorder } = await sessions.adopt("BBBBB");
    await Object.assign(new FakeRoom((await sessions.adopt("ZZZZZ")).recorder), {
      classKey: "ours",
    }).recorder.save();
    assert.equal(await classes.followLink("link"), "BBBBB");
    recorder.close();
    await until(async () => (await classes.followLink("link")) === "ZZZZZ", "the older session");

    assert.equal(await classes.setLink("theirs", "link"), false);
    await classes.setLink("ours", "new link");
    assert.equal(await classes.setLink("theirs", "link"), false);
    assert.equal(await classes.followLink("link"), undefined);
    assert.equal(await classes.followLink("new link"), "ZZZZZ");
  });

  it("erases a name from one class, wherever a line has it, and leaves the others' as they were", async () => {
    const store = await given.database.open();
    const lines = [
      { type: "vote", userId: "Max", targetUserId: "Max B" },
      { type: "vote", userId: "Max B", targetUserId: "Max", owners: ["Max", "Max B"] },
      { type: "pick", userId: "Max B", label: "Max's dog Maxi" },
    ];
    const room = await FakeRoom.inClass(store, "ours");
    const ours = playWith(room, ["Max", "Max B"], lines);
    const absent = playWith(room, ["Ana"], [{ type: "answer", userId: "Ana", text: "Max" }]);
    const theirs = playWith(await FakeRoom.inClass(store, "theirs", "BBBBB"), ["Max", "Max B"], lines);
    const asked = [];

    await store.classes.eraseChild(
      { userId: "Max", classKey: "ours" },
      async (code) => void asked.push(code),
    );
    const logOf = async (id) => (await store.history.events(id)).map(({ seq, at, roundMs, ...line }) => line);
    assert.deepEqual(asked, ["ABCDE"]);
    assert.deepEqual(await logOf(ours), [
      { type: "vote", targetUserId: "Max B" },
      { type: "vote", userId: "Max B", targetUserId: "…", owners: ["…", "Max B"] },
      { type: "pick", userId: "Max B", label: "…'s dog Maxi" },
    ]);
    assert.equal((await logOf(absent))[0].text, "…");
    const { players, scores } = await store.history.round(ours);
    assert.deepEqual([players, scores], [[person("Max B")], { "Max B": 2 }]);
    assert.deepEqual((await store.classes.progress("ours", "Max B")).words, { "…'s dog Maxi": 1 });
    assert.equal(await store.classes.progress("ours", "Max"), undefined);
    assert.deepEqual(await logOf(theirs), lines);

    await store.classes.eraseChild({ userId: "Max" }, noSession);
    assert.deepEqual(await logOf(theirs), await logOf(ours));
  });

  it("spares the game's own words when a child has one as their name", async () => {
    const store = await given.database.open();
    const id = playWith(
      await FakeRoom.inClass(store, "ours"),
      ["apple", "Ben"],
      [{ type: "pick", userId: "Ben", foodId: "apple" }],
    );
    await store.classes.eraseChild({ userId: "apple" }, noSession);
    const { options, scores } = await store.history.round(id);
    assert.deepEqual([options.foods, scores], [["apple", "leek"], { Ben: 2 }]);
    assert.equal((await store.history.events(id))[0].foodId, "apple");
    assert.deepEqual((await store.classes.progress("ours", "Ben")).words, { apple: 1 });
  });

  it("names an open session that could not be reached, and erases the rounds all the same", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.play();
    room.note = "Ana";
    await FakeRoom.claim(store, "BBBBB");
    const failed = await store.classes.eraseChild({ userId: "Ana" }, () => Promise.reject(new Error("away")));
    assert.deepEqual(failed, ["ABCDE"]);
    assert.deepEqual((await store.history.round(id)).players, PLAYERS.slice(1));
  });

  it("deletes rounds older than keepDays with all their parts, and none without it", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.inClass(store, "ours");
    const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);
    const play = (days, finished) => {
      const id = room.start(PLAYERS, daysAgo(days));
      room.log();
      room.recorder.roundEnded({
        id,
        finished,
        endedAt: daysAgo(days),
        players: PLAYERS,
        scores: [],
        hostKeys: [],
      });
      return id;
    };
    for (let round = 0; round < 25; round++) play(31, round % 2 === 0);
    const kept = [play(29, true), room.start(PLAYERS, daysAgo(31))].sort();
    await store.close();
    const ids = async () =>
      (await given.database.query("SELECT id FROM hippo_rounds")).map(({ id }) => id).sort();
    await (await given.database.open()).close();
    assert.equal((await ids()).length, 27);

    given.database.keepDays = 30;
    const { classes } = await given.database.open();
    await until(
      () => given.database.logged.some((line) => line.includes("KEEP_DAYS")),
      "the old rounds to go",
    );
    assert.deepEqual(await ids(), kept);
    assert.equal((await classes.progress("ours", "Ana")).rounds.length, 1);
  });
});

onSqlite("an erased name", (given) => {
  for (const [size, padding] of [
    ["small", 10],
    ["large", 2500],
  ]) {
    it(`is nowhere in a ${size} file or its WAL, while the server runs`, async () => {
      const store = await given.database.open();
      const room = await FakeRoom.inClass(store, "ours");
      room.note = "Zebedäus";
      for (let round = 0; round < 100; round++) {
        const lines = Array.from({ length: 20 }, () => ({
          userId: "Ana",
          to: "Zebedäus",
          text: "x".repeat(padding),
        }));
        playWith(room, ["Zebedäus", "Ana", `child ${round}`], lines);
        // The last rounds are still queued when the erasure begins.
        if (round % 10 === 0) await room.recorder.save();
      }
      await store.classes.eraseChild({ userId: "Zebedäus", classKey: "ours" }, async () => {
        room.note = "";
        await room.recorder.save();
      });

      const { file } = given.database;
      assert.equal(statSync(file).size > 4 * 1024 * 1024, size === "large");
      for (const path of [file, `${file}-wal`].filter(existsSync))
        assert.ok(!readFileSync(path).includes("Zebed"), path);
      assert.equal((await store.classes.progress("ours", "Ana")).rounds.length, 100);
    });
  }
});

describe("NameEraser", () => {
  const CASES = [
    ['A "B" \\', '{"text":"A \\"B\\" \\\\"}', '{"text":"…"}'],
    ["(.*)", '{"a":"(.*)","b":"all"}', '{"a":"…","b":"all"}'],
    ["小明", '{"text":"我是小明的朋友"}', '{"text":"我是…的朋友"}'],
    ["start", '{"type":"start","userId":"start"}', '{"type":"start"}'],
    ["text", '{"text":"a","votes":{"text":"Ana"}}', '{"text":"a","votes":{"…":"Ana"}}'],
    ["Max", '{"userId":"Max', '{"userId":"…'],
  ];
  for (const [name, before, after] of CASES) {
    it(`takes ${name} out of ${before}`, () =>
      assert.equal(new NameEraser(name, [], []).fromJson(before), after));
  }
});
