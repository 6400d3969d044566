import assert from "node:assert/strict";
import { mock } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { within } from "../src/within.ts";
import { stall } from "./support/stall.ts";

describe("a wait with a deadline", () => {
  afterEach(() => mock.reset());

  it("gives up when its time has passed, and no sooner", async () => {
    mock.timers.enable({ apis: ["setInterval"] });
    let outcome = "waiting";
    void within(1000, new Promise(() => undefined), () => "late").then((value) => (outcome = value));
    mock.timers.tick(999);
    await nextTurn();
    assert.equal(outcome, "waiting");
    mock.timers.tick(1);
    await nextTurn();
    assert.equal(outcome, "late");
  });

  it("takes an answer that this process could not read while it stood still", async () => {
    await nextTurn();
    const answer = within(300, nextTurn("answered"), () => "late");
    stall(400);
    assert.equal(await answer, "answered");
  });
});
