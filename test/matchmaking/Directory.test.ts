import assert from "node:assert/strict";
import { pino } from "pino";
import { GuardedTransport } from "../../src/door/GuardedTransport.ts";
import { refusalMaker } from "../../src/door/refusals.ts";
import { HippoRoom } from "../../src/games/hippo/HippoRoom.ts";
import { Directory } from "../../src/matchmaking/Directory.ts";
import { processId, startMatchmaker } from "../../src/matchmaking/matchmaker.ts";
import { StepTimer } from "../../src/room/StepTimer.ts";
import { readStoredSession } from "../../src/room/storedSession.ts";
import { openStore } from "../../src/store/openStore.ts";
import { scratchFolder } from "../support/server.ts";

describe("the directory of sessions", () => {
  const log = pino({ level: "silent" });
  let store, stopMatchmaker;
  beforeEach(async () => {
    const process = { processId: await processId(), publicAddress: null, peerUrl: null };
    store = await openStore({
      dataDir: scratchFolder(),
      log,
      process,
      games: {},
      checkSnapshot: (snapshot) => snapshot.passes || readStoredSession(snapshot, [HippoRoom.game]),
    });
    stopMatchmaker = await startMatchmaker(new GuardedTransport(), [HippoRoom], { log });
  });
  afterEach(async () => {
    await stopMatchmaker();
    await store.close();
  });

  function directoryOf(codes) {
    let draws = 0;
    const services = { steps: new StepTimer(50), toRefusal: refusalMaker(log) };
    const drawCode = () => codes[Math.floor(draws++ / 3) % codes.length];
    return new Directory({
      store: store.sessions,
      services,
      games: [HippoRoom.game],
      maxRooms: 100,
      log,
      drawCode,
    });
  }

  it("gives no two sessions one code, when many open at once from a nearly full set", async () => {
    const codes = [..."23456789BCDE"].map((last) => `ZZZZ${last}`);
    const directory = directoryOf(codes);
    const results = await Promise.allSettled(Array.from({ length: 15 }, () => directory.open("hippo")));
    assert.deepEqual(results.flatMap(({ value }) => value?.code ?? []).sort(), codes);
    assert.deepEqual(
      results.flatMap(({ reason }) => reason?.message.slice(0, 20) ?? []),
      Array(3).fill("Max attempts reached"),
    );
  });

  for (const [what, snapshot, message] of [
    ["that it cannot read", { format: 999 }, /cannot read it \(format: /],
    ["whose room does not start", { passes: true }, /its room did not start/],
  ]) {
    it(`keeps a stored session ${what}, refuses all who join it, and restores the others`, async () => {
      const recorder = await store.sessions.claim("ZZZZ2", "hippo");
      recorder.attach({ checkpoint: () => ({ game: "hippo", snapshot, round: null }), onLost() {} });
      await recorder.release();
      await (await directoryOf(["ZZZZ3"]).open("hippo")).suspend();

      const directory = directoryOf([]);
      await directory.restoreAll();
      const join = () =>
        assert.rejects(directory.reach("ZZZZ2", assert.fail), { code: "SERVER_ERROR", message });
      await Promise.all(Array.from({ length: 60 }, join));
      assert.deepEqual([await directory.exists("ZZZZ2"), [...directory.sessions.keys()]], [true, ["ZZZZ3"]]);
    });
  }
});
