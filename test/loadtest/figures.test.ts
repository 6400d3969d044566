import assert from "node:assert/strict";
import { describeFigures } from "../../loadtest/bench/manual.ts";
import { median, medianSample } from "../../loadtest/bench/medians.ts";
import { p99Between, smoothnessFindings } from "../../loadtest/bench/smoothness.ts";
import { checkScores } from "../../loadtest/play/checkScores.ts";
import { allHold } from "../../loadtest/report/Finding.ts";

const round = (...views) => ({ code: "ABCDE", scores: new Map(views.map((view, i) => [`bot${i}`, view])) });
const smoothness = (more: object) =>
  smoothnessFindings("Rooms", {
    busyShare: 0.8,
    gapP99Ms: 60,
    lagP99Ms: 10,
    faults: 0,
    generatorIsBottleneck: false,
    ...more,
  });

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

  it("takes each figure's median and each flag's majority, but a fault from any sample", () => {
    const samples = [
      { ms: 9, isLate: true, faults: 0 },
      { ms: 1, isLate: false, faults: 2 },
      { ms: 3, isLate: false, faults: 0 },
    ];
    assert.deepEqual(medianSample(samples), { ms: 3, isLate: false, faults: 2 });
  });

  it("finds the p99 among only those steps that came between two readings of a histogram", () => {
    const reading = (...counts: number[]) =>
      new Map([0.01, 0.05, Infinity].map((bound, i) => [bound, counts[i]]));
    const before = reading(5000, 5000, 5000);
    assert.equal(p99Between(before, reading(5099, 5100, 5100)), 0.01);
    assert.equal(p99Between(before, reading(5098, 5100, 5100)), 0.05);
    assert.equal(p99Between(before, before), Infinity);
  });

  it("judges the step gap and the faults while the generator keeps up", () => {
    const cases = [{}, { gapP99Ms: 75 }, { faults: 1 }];
    assert.deepEqual(cases.map(smoothness).map(allHold), [true, false, false]);
  });

  it("says so when the generator gave out first, and judges the server's own step lag", () => {
    const gaveOut = { gapP99Ms: 90, generatorIsBottleneck: true };
    assert.equal(smoothness(gaveOut)[0].found, "90 ms; 0 (the generator gave out first)");
    const cases = [gaveOut, { ...gaveOut, lagP99Ms: 50 }, { ...gaveOut, faults: 1 }];
    assert.deepEqual(cases.map(smoothness).map(allHold), [true, false, false]);
  });
});
