import assert from "node:assert/strict";
import Sqlite from "better-sqlite3";
import { StartError } from "../../src/StartError.ts";
import type { Store } from "../../src/store/contract.ts";
import { POSTGRES_PASSWORD } from "../support/postgres.ts";
import { until } from "../support/until.ts";
import { onPostgres, onSqlite } from "./databases.ts";
import { FakeRoom } from "./FakeRoom.ts";
import { Link } from "./Link.ts";

const failing = (store: Store) => until(() => !store.health().ok, "the store to see trouble");
const caughtUp = (store: Store) =>
  until(() => store.health().ok && store.health().queuedWrites === 0, "the store to catch up");

async function assertLandedOnce(store: Store, id: string, catches: number): Promise<void> {
  await caughtUp(store);
  assert.deepEqual(
    (await store.history.events(id)).map(({ seq }) => seq),
    [...Array(catches).keys()],
  );
  assert.deepEqual((await store.history.round(id))!.scores, { Ana: 3 });
  assert.equal((await store.history.totals("hippo")).total_correct_eats, catches);
  assert.equal(store.health().droppedWrites, 0);
}

onPostgres("An outage", (given) => {
  it("holds writes, grants codes and refuses reads until the database is back", async () => {
    const store = await given.database.open({ leaseMs: 1000 });
    await given.postgres.stop();
    await failing(store);
    const room = await FakeRoom.claim(store);
    const id = room.play();
    room.recorder.close();
    const next = await FakeRoom.claim(store);

    assert.match(store.health().problem!, /^PostgreSQL at 127\.0\.0\.1:\d+: ./);
    await assert.rejects(store.history.round(id), /PostgreSQL at/);
    await assert.rejects(store.sessions.locate("ABCDE"), /PostgreSQL at/);
    await given.postgres.start();
    await assertLandedOnce(store, id, 1);
    assert.equal((await store.history.totals("hippo")).total_sessions_played, 2);
    assert.equal(next.lost, false);
    assert.match(given.database.logged.join(), /The database is failing.*The database works again/s);
    assert.ok(!given.database.logged.join().includes(POSTGRES_PASSWORD));
  });

  it("lands each write once when the answers to commits are lost", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const store = await given.database.open({}, link.url);
    link.commitsToCut = 4;
    const room = await FakeRoom.claim(store);
    const id = room.start();
    for (const left of [2, 1, 0]) {
      room.log();
      await until(() => link.commitsToCut <= left, "a commit to be cut");
    }
    room.end();
    await assertLandedOnce(store, id, 3);
    assert.equal((await store.history.totals("hippo")).total_sessions_played, 1);
  });

  it("frees a session again when the answer to its adoption is lost", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const store = await given.database.open({ leaseMs: 500 }, link.url);
    await (await FakeRoom.claim(store)).recorder.release();
    link.commitsToCut = 1;
    await assert.rejects(store.sessions.adopt("ABCDE"));
    await until(async () => (await store.sessions.adopt("ABCDE")) !== undefined, "a second adoption");
  });

  it("retries when PostgreSQL ends idle and busy connections", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const id = room.start();
    const terminate = (state: string) =>
      given.database.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND application_name LIKE 'hippo-server%' AND ${state}`);
    await until(async () => (await terminate("state = 'idle'")).length > 0, "an idle connection");

    await given.database.query(`
      CREATE FUNCTION dawdle() RETURNS trigger AS 'BEGIN PERFORM pg_sleep(0.3); RETURN NULL; END' LANGUAGE plpgsql;
      CREATE TRIGGER dawdle AFTER INSERT ON hippo_log_entries EXECUTE FUNCTION dawdle()`);
    let catches = 0;
    await until(async () => {
      catches = room.log().seq + 1;
      return (await terminate("wait_event = 'PgSleep'")).length > 0;
    }, "a busy connection");
    room.end();
    await assertLandedOnce(store, id, catches);
  });

  it("survives connections that PostgreSQL ends the moment they are ready", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const store = await given.database.open({}, link.url);
    const room = await FakeRoom.claim(store);
    let ended = 0;
    link.endsWhenReady = () => ++ended <= 4;
    link.mend();
    const id = room.play();
    await until(() => ended > 4, "four connections to be ended");
    await assertLandedOnce(store, id, 1);
  });

  it("at the start gives a refusal or a working store, whichever two connections are ended", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    for (const doomed of [1, 2, 3]) {
      let connections = 0;
      link.endsWhenReady = () => [doomed, doomed + 1].includes(++connections);
      await given.database.open({}, link.url).then(
        (store) => caughtUp(store).then(() => store.close()),
        (error) => assert.ok(error instanceof StartError, String(error)),
      );
    }
  });

  it("hangs nothing when the database falls silent", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const limits = { claimWaitMs: 50, readWaitMs: 300, lastWriteWaitMs: 100, leaseMs: 1000 };
    const store = await given.database.open({ ...limits, statementMs: 1500 }, link.url);
    link.silent = true;

    const room = await FakeRoom.claim(store);
    const id = room.play();
    await assert.rejects(store.history.totals("hippo"), /no answer/);
    await room.recorder.release();
    await failing(store);
    // The connections that were swallowed stay open and mute.
    link.silent = false;
    await caughtUp(store);
    await assertLandedOnce(await given.database.open(), id, 1);

    link.silent = true;
    await FakeRoom.claim(store, "LATER");
    await store.close();
    assert.match(given.database.logged.join(), /Stopping with writes/);
    link.mend();
  });
});

onSqlite("An outage", (given) => {
  it("holds writes while another program has the file locked", async () => {
    const store = await given.database.open();
    const other = new Sqlite(given.database.file).exec("BEGIN IMMEDIATE");
    const id = (await FakeRoom.claim(store)).play();
    await failing(store);
    assert.match(store.health().problem!, /locked/);
    assert.deepEqual(await store.history.rounds({ limit: 1, offset: 0 }), []);
    other.close();
    await assertLandedOnce(store, id, 1);
  });
});
