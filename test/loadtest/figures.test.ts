import assert from "node:assert/strict";
import { describeFigures } from "../../loadtest/bench/manual.ts";
import { median } from "../../loadtest/bench/medians.ts";
import { capacityFindings } from "../../loadtest/bench/rampFindings.ts";
import { checkScores } from "../../loadtest/play/checkScores.ts";

const round = (...views) => ({ code: "ABCDE", scores: new Map(views.map((view, i) => [`bot${i}`, view])) });
const stage = (rooms: number, gapP99Ms: number, more = {}) => ({ rooms, gapP99Ms, faults: 0, ...more });

describe("the load test's figures", () => {
  it("takes scores in any order as the same", () => {
    assert.deepEqual(checkScores([round({ a: 1, b: 2 }, { b: 2, a: 1 })]), {
      rounds: 1,
      points: 3,
      disagreements: [],
    });
  });

  it("fails a round whose end some or all clients never saw", () => {
    const { disagreements } = checkScores([round({ a: 1 }, undefined), round(undefined, undefined)]);
    assert.deepEqual(disagreements, [
      'Room ABCDE: bot0 saw {"a":1}, bot1 saw no end',
      "Room ABCDE: bot0 saw no end, bot1 saw no end",
    ]);
  });

  it("finds the median of an odd and of an even number of runs", () => {
    assert.deepEqual([median([10, 2, 9]), median([10, 1, 2, 4])], [9, 3]);
  });

  it("replaces the figures and notes of the parts that were run, and keeps the others'", () => {
    const run = (conditions, found) => ({
      conditions,
      findings: new Map(
        Object.keys(found).map((part) => [
          part,
          [{ what: "kB", found: found[part], wanted: "1", holds: true }],
        ]),
      ),
    });
    const order = ["cost", "snake", "guess"];
    const earlier = describeFigures(run("here.", { cost: "0.4", guess: "0.1" }), order);
    assert.deepEqual(
      describeFigures(run("there.", { snake: "0.9", guess: "0.2" }), order, earlier)
        .split("\n")
        .slice(2),
      [
        "| cost  | kB      | 0.4   | 1       | yes   |",
        "| snake | kB      | 0.9   | 1       | yes   |",
        "| guess | kB      | 0.2   | 1       | yes   |",
        "",
        "- cost: here.",
        "- snake, guess: there.",
      ],
    );
  });

  it("counts rooms only while steps are even and no socket is lost, and says when the generator gave way", () => {
    const [json, colyseus] = capacityFindings({
      floor: [stage(200, 55), stage(500, 74), stage(600, 90, { generatorIsBottleneck: true })],
      json: [stage(200, 55), stage(300, 60), stage(400, 75)],
      colyseus: [stage(200, 55), stage(300, 55, { faults: 1 })],
    });
    assert.deepEqual(
      [json.found, json.holds],
      ["60%: 300 to the floor's 500 (limited by the generator)", true],
    );
    assert.deepEqual([colyseus.found.slice(0, 8), colyseus.holds], ["40%: 200", false]);
  });
});
