import assert from "node:assert/strict";
import { badFrames } from "./bad-frames.ts";
import { badRequests } from "./bad-requests.ts";
import { mixedPlay } from "./mixed-play.ts";
import { Target } from "./Target.ts";

describe("a fuzzed server", function () {
  this.timeout(90_000);
  let target;
  afterEach(() => target.stop());

  it("refuses each bad frame of either protocol by name, keeps its sender, and changes nothing", async () => {
    target = await Target.start("verified");
    await target.check(badFrames, { seed: 100, lanes: 4, runs: 3 });
    assert.equal(target.handled.frames, 12 * 2 * 220);
  });

  it("refuses each bad matchmaking request with a code of its own", async () => {
    target = await Target.start("verified");
    await target.check(badRequests, { seed: 200, lanes: 2, runs: 3 });
    assert.equal(target.handled.requests, 6 * 40);
  });

  it("keeps its rules and one state for both protocols, whatever a group does in mid-round", async () => {
    target = await Target.start("verified");
    await target.check(mixedPlay({ midRound: true, length: 300 }), { seed: 300, lanes: 8, runs: 1 });
    assert.ok(target.handled.commands > 500 && target.catches > 0);
  });

  it("does so from the lobby on, also when it believes JSON clients", async () => {
    target = await Target.start("trusted");
    await target.check(mixedPlay({ midRound: false, length: 300 }), { seed: 400, lanes: 8, runs: 1 });
    assert.ok(target.handled.commands > 500);
  });
});
