import assert from "node:assert/strict";
import { mock } from "node:test";
import { StepTimer } from "../../src/room/StepTimer.ts";

describe("the step timer", () => {
  let now, beats, timer;
  beforeEach(() => {
    [now, beats] = [0, []];
    mock.timers.enable({ apis: ["setTimeout"] });
    mock.method(performance, "now", () => now);
    timer = new StepTimer(50, undefined, 2);
  });
  afterEach(() => mock.reset());

  const room = (name) => timer.subscribe((steps) => beats.push(`${name}@${now}x${steps}`));
  function jump(ms) {
    now += ms;
    mock.timers.tick(ms);
  }
  const pass = (ms) => Array.from({ length: ms }).forEach(() => jump(1));

  it("fills a slot with rooms before it spreads them over the period", () => {
    for (const name of "abc") room(name).start();
    pass(50);
    assert.deepEqual(beats, ["c@25x1", "a@50x1", "b@50x1"]);
  });

  it("gives the place of a room that has left to the next", () => {
    room("a").cancel();
    for (const name of "bc") room(name).start();
    pass(50);
    assert.deepEqual(beats, ["b@50x1", "c@50x1"]);
  });

  it("makes up for a late step, and stays on its grid", () => {
    room("a").start();
    jump(120);
    pass(80);
    assert.deepEqual(beats, ["a@120x2", "a@150x1", "a@200x1"]);
  });

  it("plays at most half a second of a long stall", () => {
    room("a").start();
    jump(60_000);
    assert.deepEqual(beats, ["a@60000x10"]);
  });

  it("counts the writing of a step's frames in the time that the step took", async () => {
    const observed = Promise.withResolvers();
    const writeFrames = () => process.nextTick(() => (now += 7));
    new StepTimer(50, observed.resolve).subscribe(writeFrames).start();
    jump(50);
    assert.deepEqual(await observed.promise, { lagMs: 0, tookMs: 7, rooms: 1 });
  });

  it("does not count the time that a room has slept", () => {
    const beating = room("a");
    beating.start();
    beating.stop();
    pass(1020);
    beating.start();
    pass(30);
    assert.deepEqual(beats, ["a@1050x1"]);
  });
});
