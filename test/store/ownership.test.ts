import assert from "node:assert/strict";
import type { Store } from "../../src/store/contract.ts";
import { stall } from "../support/stall.ts";
import { until } from "../support/until.ts";
import { onPostgres, onSqlite } from "./databases.ts";
import { FakeRoom } from "./FakeRoom.ts";
import { Link } from "./Link.ts";

const SHORT_LEASE = { leaseMs: 750 };

const adoptOnceOrphaned = (store: Store, code: string) =>
  until(async () => (await store.sessions.adopt(code)) !== undefined, `${code} to be adopted`);

onPostgres("Several processes", (given) => {
  it("start together on an empty database, and share out codes and orphans with no twins", async () => {
    const stores = await Promise.all([1, 2, 3].map(() => given.database.open()));
    const codes = Array.from({ length: 30 }, (_, n) => `C${n}`);
    const claims = await Promise.all(
      stores.flatMap((store, n) =>
        (n % 2 ? codes : codes.toReversed()).map((code) => store.sessions.claim(code, "hippo")),
      ),
    );
    const rooms = claims.flatMap((recorder) => (recorder ? new FakeRoom(recorder) : []));
    assert.equal(rooms.length, codes.length);
    assert.equal((await stores[0]!.history.totals("hippo")).total_sessions_played, codes.length);
    assert.equal(new Set((await stores[0]!.sessions.liveProcesses()).map(({ peerKey }) => peerKey)).size, 3);

    await Promise.all(rooms.map((room) => room.recorder.release()));
    const adopted = await Promise.all(stores.map((store) => store.sessions.adoptAll()));
    assert.deepEqual(
      adopted
        .flat()
        .map(({ code }) => code)
        .sort(),
      codes.toSorted(),
    );
  });

  it("leave a live process its sessions at start, even just after its connections were cut", async () => {
    const room = await FakeRoom.claim(await given.database.open());
    const newcomer = await given.database.open();
    await given.database
      .query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name =
      (SELECT 'hippo-server ' || run_id FROM hippo_sessions)`);
    assert.deepEqual(await newcomer.sessions.adoptAll(), []);
    assert.equal(room.lost, false);
  });

  it("take over from one that fell silent in mid-transaction, which then writes nothing", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const stale = await given.database.open(SHORT_LEASE, link.url);
    const heir = await given.database.open(SHORT_LEASE);
    const [busy, idle, spared] = await Promise.all(
      ["BUSY", "IDLE", "SPARED"].map((code) => FakeRoom.claim(stale, code)),
    );
    const id = busy!.start();
    await stale.history.totals("hippo");

    link.silentFrom = "hippo_log_entries";
    busy!.log();
    busy!.end();
    await adoptOnceOrphaned(heir, "BUSY");
    await adoptOnceOrphaned(heir, "IDLE");
    assert.deepEqual(
      (await heir.sessions.liveProcesses()).map(({ processId }) => processId),
      ["process-1"],
    );

    link.mend();
    await until(() => busy!.lost && idle!.lost && stale.health().queuedWrites === 0, "both rooms to be told");
    assert.equal(spared!.lost, false);
    assert.deepEqual(await heir.history.events(id), []);
    assert.equal((await heir.history.round(id))!.endedAt, null);
    assert.equal((await heir.history.totals("hippo")).total_correct_eats, 0);
  });

  it("give each other a lease's time after an outage", async () => {
    const watcher = await given.database.open({ leaseMs: 60_000 });
    await FakeRoom.claim(await given.database.open({ leaseMs: 600_000 }));
    await given.database.query("UPDATE hippo_processes SET renewed_at = 0");
    await given.database
      .query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name =
      (SELECT 'hippo-server ' || run_id FROM hippo_processes WHERE process_id = 'process-0')`);
    await until(
      async () =>
        (await given.database.query("SELECT FROM hippo_processes WHERE renewed_at > 0")).length === 1,
      "the watcher to renew",
    );
    assert.equal(await watcher.sessions.adopt("ABCDE"), undefined);
    assert.equal((await watcher.sessions.liveProcesses()).length, 2);
  });

  it("stop a session whose code, granted in an outage, turns out to be taken", async () => {
    const link = await Link.to(given.database.databaseUrl!);
    const cutOff = await given.database.open({ claimWaitMs: 20 }, link.url);
    const first = await FakeRoom.claim(await given.database.open());
    link.silent = true;
    const second = await FakeRoom.claim(cutOff);
    link.mend();
    await until(() => second.lost, "the second room to be told");
    assert.equal(first.lost, false);
  });

  it("doubt their sessions after a stall, until a check has succeeded or failed", async () => {
    const { recorder } = await FakeRoom.claim(await given.database.open(SHORT_LEASE));
    for (const meanwhile of [() => Promise.resolve(), () => given.postgres.stop()]) {
      await meanwhile();
      stall(SHORT_LEASE.leaseMs / 2);
      assert.equal(recorder.isCurrent, false);
      await until(() => recorder.isCurrent, "the check");
    }
  });
});

onSqlite("A lone process", (given) => {
  it("never doubts its sessions", async () => {
    const { recorder } = await FakeRoom.claim(await given.database.open({ leaseMs: 50 }));
    stall(50);
    assert.equal(recorder.isCurrent, true);
  });
});
