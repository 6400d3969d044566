import assert from "node:assert/strict";
import { mock } from "node:test";
import { ThreadLoad } from "../../src/room/ThreadLoad.ts";

describe("the load on the games' thread", () => {
  let now, utilization, load;
  beforeEach(() => {
    [now, utilization] = [0, 0];
    mock.method(performance, "now", () => now);
    mock.method(performance, "eventLoopUtilization", () => ({ utilization }));
    load = new ThreadLoad();
  });
  afterEach(() => mock.reset());

  function play(seconds, { rooms = 1, busy = 0.05, tookMs = 1, lagMs = 1 } = {}) {
    utilization = busy;
    for (let steps = 0; steps <= seconds * 20; steps++) {
      now += 50;
      load.noteStep({ lagMs, tookMs, rooms });
    }
  }

  it("leaves room for as many sessions as would take 70% of it if all played", () => {
    play(3, { rooms: 100, busy: 0.5, tookMs: 17 });
    assert.deepEqual(
      [100, 139, 141].map((open) => load.isFull(open)),
      [false, false, true],
    );
  });

  it("is not full when a rush of joins keeps it busy, nor for many sessions that do not play", () => {
    play(5, { rooms: 10, busy: 1, tookMs: 3 });
    assert.equal(load.isFull(400), false);
  });

  it("is not full after one long pause, in a step or between two", () => {
    for (const pause of [
      { tookMs: 3000, lagMs: 1 },
      { tookMs: 1, lagMs: 3000 },
    ]) {
      play(3);
      now += 3000;
      load.noteStep({ ...pause, rooms: 1 });
      assert.equal(load.isFull(1), false);
    }
  });

  it("is full once steps have been late for three seconds, and no longer when they are on time", () => {
    play(2, { lagMs: 30 });
    assert.equal(load.isFull(1), false);
    play(1, { lagMs: 30 });
    assert.equal(load.isFull(1), true);
    play(1);
    assert.equal(load.isFull(1), false);
  });

  it("forgets its load when all rounds have ended", () => {
    play(4, { rooms: 200, busy: 0.9, tookMs: 30, lagMs: 30 });
    assert.equal(load.isFull(200), true);
    now += 2000;
    assert.equal(load.isFull(200), false);
    play(0);
    assert.equal(load.isFull(200), false);
  });
});
