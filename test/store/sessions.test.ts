import assert from "node:assert/strict";
import { stall } from "../support/stall.ts";
import { until } from "../support/until.ts";
import { onBothDatabases } from "./databases.ts";
import { FakeRoom } from "./FakeRoom.ts";

onBothDatabases("A stored session", (given) => {
  const snapshots = async () =>
    (await given.database.query<{ snapshot: string }>("SELECT snapshot FROM hippo_sessions"))
      .map((row) => row.snapshot)
      .join();

  it("has its code to itself, until the moment it closes", async () => {
    const store = await given.database.open();
    const claims = await Promise.all([1, 2, 3].map(() => store.sessions.claim("ABCDE", "hippo")));
    assert.deepEqual(claims.map(Boolean), [true, false, false]);
    const first = new FakeRoom(claims[0]!);
    const abandoned = first.start();
    first.log();
    first.recorder.close();
    const running = (await FakeRoom.claim(store)).start();

    assert.equal((await store.history.round(abandoned))!.finished, false);
    assert.notEqual((await store.history.round(abandoned))!.endedAt, null);
    assert.equal((await store.history.events(abandoned)).length, 1);
    assert.equal((await store.history.round(running))!.endedAt, null);
    assert.equal((await store.history.totals("hippo")).total_sessions_played, 2);
  });

  it("is found with its process, then as an orphan, then not at all", async () => {
    const { sessions } = await given.database.open();
    const recorder = (await sessions.claim("ABCDE", "hippo"))!;
    new FakeRoom(recorder).note = "last words";
    assert.deepEqual([await sessions.locate("ABCDE")], await sessions.liveProcesses());
    assert.equal(await sessions.adopt("ABCDE"), undefined);

    await recorder.release();
    assert.equal(await sessions.locate("ABCDE"), "orphan");
    assert.equal(await sessions.claim("ABCDE", "hippo"), undefined);

    const adopted = (await sessions.adopt("ABCDE"))!;
    assert.deepEqual(adopted.snapshot, { note: "last words", round: null });
    adopted.recorder.close();
    assert.equal(await sessions.locate("ABCDE"), undefined);
  });

  it("is saved by itself after a change", async () => {
    const room = await FakeRoom.claim(await given.database.open());
    for (const note of ["first", "second"]) {
      room.note = note;
      room.recorder.changed();
      await until(async () => (await snapshots()).includes(note), "the checkpoint");
    }
  });

  it("has its snapshot stored as text, in any script", async () => {
    const room = await FakeRoom.claim(await given.database.open());
    room.note = "Zoë ليلى 🦊";
    await room.recorder.save();
    assert.deepEqual(await given.database.query("SELECT snapshot FROM hippo_sessions"), [
      { snapshot: '{"note":"Zoë ليلى 🦊","round":null}' },
    ]);
  });

  it("has its round stored as it starts, without waiting for the next batch", async () => {
    const room = await FakeRoom.claim(await given.database.open({ batchMs: 3_600_000 }));
    await room.recorder.save();
    room.start();
    await until(
      async () => (await given.database.query("SELECT id FROM hippo_rounds")).length === 1,
      "the round",
    );
  });

  it("keeps its snapshot in step with its log, though it plays on while others' checkpoints are taken", async () => {
    const store = await given.database.open({ batchMs: 3_600_000 });
    const [early, slow, last] = await Promise.all(
      ["AAAAA", "BBBBB", "CCCCC"].map((code) => FakeRoom.claim(store, code)),
    );
    early.start();
    await early.recorder.save();
    const checkpoint = slow.checkpoint.bind(slow);
    slow.checkpoint = () => {
      slow.checkpoint = checkpoint;
      setImmediate(() => early.log());
      stall(5);
      return checkpoint();
    };
    await Promise.all([early, slow, last].map(({ recorder }) => recorder.save()));

    const [{ log_length }] = await given.database.query(
      "SELECT log_length FROM hippo_sessions WHERE code = 'AAAAA'",
    );
    assert.deepEqual(
      [log_length, (await given.database.query("SELECT seq FROM hippo_log_entries")).length],
      [1, 1],
    );
  });

  it("goes on with its round and its log in the next process", async () => {
    const first = await given.database.open();
    const before = await FakeRoom.claim(first);
    const id = before.start();
    before.log();
    await first.close();

    const second = await given.database.open();
    const [adopted, ...others] = await second.sessions.adoptAll();
    assert.deepEqual([adopted!.snapshot, others], [{ note: "", round: { id, logLength: 1 } }, []]);
    const after = new FakeRoom(adopted!.recorder);
    after.round = { id, logLength: 1 };
    after.log();
    after.end();
    assert.deepEqual(
      (await second.history.events(id)).map(({ seq }) => seq),
      [0, 1],
    );
    assert.deepEqual((await second.history.round(id))!.scores, { Ana: 3 });
    assert.equal((await second.history.totals("hippo")).total_sessions_played, 1);
  });

  it("writes nothing once released", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    await room.recorder.release();
    room.log();
    room.recorder.close();
    assert.deepEqual(await store.history.events(id), []);
    assert.equal(await store.sessions.locate("ABCDE"), "orphan");
  });

  it("never resumes from a snapshot that its log or its round's end has overtaken", async () => {
    const store = await given.database.open();
    const rooms = [await FakeRoom.claim(store, "AHEAD"), await FakeRoom.claim(store, "ENDED")];
    const [ahead, ended] = rooms.map((room) => room.start());
    await store.history.totals("hippo");
    for (const room of rooms) {
      room.checkpoint = () => assert.fail("a bug in the room");
      room.log();
    }
    rooms[1]!.end();
    await Promise.all(rooms.map((room) => room.recorder.release()));

    assert.deepEqual(
      (await store.sessions.adoptAll()).map(({ code }) => code),
      ["AHEAD"],
    );
    assert.deepEqual(await store.history.events(ahead!), []);
    assert.equal((await store.history.round(ahead!))!.endedAt, null);
    assert.equal((await store.history.round(ended!))!.finished, true);
  });

  it("is closed when nobody adopts it, and its round keeps its log", async () => {
    const first = await given.database.open();
    const room = await FakeRoom.claim(first);
    const id = room.start();
    room.log();
    await first.close();

    const store = await given.database.open({ orphanMs: 60 });
    await FakeRoom.claim(store, "ALIVE");
    await until(async () => (await store.sessions.locate("ABCDE")) === undefined, "the orphan to be closed");
    const { finished, endedAt } = (await store.history.round(id))!;
    assert.deepEqual([finished, typeof endedAt], [false, "string"]);
    assert.equal((await store.history.events(id)).length, 1);
    assert.equal(typeof (await store.sessions.locate("ALIVE")), "object");
    await until(
      async () => (await given.database.query("SELECT * FROM hippo_write_marks")).length === 1,
      "the first process to be forgotten",
    );
  });

  it("tells its game from its claim on, and after a change of game", async () => {
    const { sessions } = await given.database.open();
    const recorder = (await sessions.claim("ABCDE", "tag"))!;
    assert.deepEqual([await sessions.gameOf("ABCDE"), await sessions.gameOf("OTHER")], ["tag", undefined]);
    new FakeRoom(recorder, "hippo");
    await recorder.release();
    assert.equal(await sessions.gameOf("ABCDE"), "hippo");
    assert.equal((await sessions.adopt("ABCDE"))!.game, "hippo");
  });

  for (const [snapshot, reason] of [
    ['{"format":999}', /cannot read it \(format: .*expected 1\)/],
    ['{"note":"Ana', /cannot read it \(it is not JSON\)/],
    ["null", /cannot read it \(.*expected object/],
  ] as const) {
    it(`with the snapshot ${snapshot} is refused, logged once, and kept with its round and log`, async () => {
      const first = await given.database.open();
      const room = await FakeRoom.claim(first);
      room.start();
      room.log();
      await first.close();
      // With this length, an adoption would cut the log.
      await given.database.query(`UPDATE hippo_sessions SET snapshot = '${snapshot}', log_length = 0`);
      const rows = () =>
        Promise.all(
          ["sessions", "rounds", "log_entries"].map((table) =>
            given.database.query(`SELECT * FROM hippo_${table}`),
          ),
        );
      const before = await rows();

      const { sessions } = await given.database.open({ orphanMs: 60 });
      assert.deepEqual(await sessions.adoptAll(), []);
      await assert.rejects(sessions.adopt("ABCDE"), { code: "SERVER_ERROR", message: reason });
      assert.equal(await sessions.claim("ABCDE", "hippo"), undefined);
      await (await sessions.claim("LATER", "hippo"))!.release();
      await until(async () => (await sessions.locate("LATER")) === undefined, "a later orphan to be closed");

      assert.deepEqual(await rows(), before);
      assert.equal(given.database.logged.filter((line) => line.includes("ABCDE")).length, 1);
      assert.doesNotMatch(given.database.logged.join(), /Ana/);
    });
  }

  it("loses only the write that the database refuses", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    const first = room.log();
    room.recorder.log(id, first);
    room.recorder.log("no-such-round", first);
    room.recorder.log(id, { ...first, seq: 9, points: 1n as never });
    const second = room.log();
    room.end();

    assert.deepEqual(await store.history.events(id), [first, second]);
    assert.equal((await store.history.round(id))!.finished, true);
    assert.equal((await store.history.totals("hippo")).total_correct_eats, 2);
    assert.deepEqual([store.health().ok, store.health().droppedWrites], [true, 3]);
    assert.match(given.database.logged.join(), /Refused writes were dropped/);
    assert.doesNotMatch(given.database.logged.join(), /Ana/);
  });

  it("gives up log entries first and final scores last when the queue is full", async () => {
    const store = await given.database.open({ maxQueuedWrites: 4 });
    const room = await FakeRoom.claim(store);
    const first = room.start();
    for (let n = 0; n < 10; n++) room.log();
    room.end();
    assert.equal(store.health().queuedWrites, 4);
    assert.deepEqual(
      (await store.history.events(first)).map(({ seq }) => seq),
      [0],
    );

    const ids = [1, 2, 3, 4].map((points) => room.play([["Ana", points]]));
    room.recorder.close();
    const rounds = await Promise.all(ids.map((id) => store.history.round(id)));
    assert.deepEqual(
      rounds.map((round) => round!.scores.Ana),
      [1, 2, 3, 4],
    );
    assert.equal(store.health().droppedWrites, 18);
    assert.match(given.database.logged.join(), /queue is full/);
    await until(
      async () => (await store.sessions.locate("ABCDE")) === "orphan",
      "the unclosed session to be let go",
    );
  });
});
