import assert from "node:assert/strict";
import { MAX_COUNTED_ADDRESSES } from "../../src/door/limits.ts";
import { MessageBudget } from "../../src/door/MessageBudget.ts";
import { MinuteTally } from "../../src/door/tallies.ts";

describe("a socket's budget of messages", () => {
  const verdicts = (count, timeOf, budget = new MessageBudget()) =>
    Array.from({ length: count }, (_, i) => budget.spend(timeOf(i)));

  it("takes a burst of 240, and warns once of what follows", () => {
    assert.deepEqual(verdicts(243, () => 0).slice(239), ["accept", "warn", "refuse", "refuse"]);
  });

  it("takes 120 a second for ever", () => {
    assert.deepEqual(new Set(verdicts(120 * 600, (i) => (i * 1000) / 120)), new Set(["accept"]));
  });

  it("warns once a second of 125 a second, and calls it a flood after five", () => {
    const notable = verdicts(125 * 60, (i) => i * 8).filter(
      (verdict) => verdict === "warn" || verdict === "flood",
    );
    assert.deepEqual(notable.slice(0, 6), ["warn", "warn", "warn", "warn", "warn", "flood"]);
  });

  it("forgives bursts that are seconds apart", () => {
    assert.ok(!verdicts(300 * 20, (i) => Math.floor(i / 300) * 3000).includes("flood"));
  });
});

describe("a count per address and minute", () => {
  it("keeps addresses apart, and starts again after a minute", () => {
    let now = 0;
    const tally = new MinuteTally(2, () => now);
    assert.deepEqual(
      ["a", "a", "a", "b"].map((address) => tally.take(address)),
      [true, true, false, true],
    );
    now = 59_999;
    assert.equal(tally.take("a"), false);
    now = 60_000;
    assert.equal(tally.take("a"), true);
  });

  it("forgets the oldest address when it is full", () => {
    const tally = new MinuteTally(1, () => 0);
    for (let i = 0; i <= MAX_COUNTED_ADDRESSES; i++) tally.take(`address ${i}`);
    assert.deepEqual([tally.take("address 1"), tally.take("address 0")], [false, true]);
  });
});
