import assert from "node:assert/strict";
import { mock } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { MAX_WAITING, ThrottledQueue } from "../../src/http/history/ThrottledQueue.ts";
import { until } from "../support/until.ts";

describe("requests for logs", () => {
  it("take turns, with room for other work in between", async () => {
    const queue = new ThrottledQueue();
    const order: string[] = [];
    const job = (name: string) => async () => {
      order.push(name);
      setTimeout(() => order.push("a game's step"));
    };
    for (const name of ["first", "second"]) void queue.run(job(name));
    await until(() => order.length === 4);
    assert.deepEqual(order, ["first", "a game's step", "second", "a game's step"]);
  });

  it("do not wait long after one that took a minute", async () => {
    const queue = new ThrottledQueue();
    const later = performance.now() + 60_000;
    await queue.run(async () => void mock.method(performance, "now", () => later));
    await nextTurn();
    mock.reset();
    let hasRun = false;
    void queue.run(async () => void (hasRun = true));
    await until(() => hasRun, "the next request");
  });

  it("wait in a bounded line, which a failure does not block", async () => {
    const queue = new ThrottledQueue();
    const fail = () => Promise.reject(new Error("no database"));
    const outcomes = await Promise.allSettled(Array.from({ length: MAX_WAITING + 1 }, () => queue.run(fail)));
    const reasons = outcomes.map(({ reason }) => reason.code ?? reason.message);
    assert.deepEqual(reasons, [...Array(MAX_WAITING).fill("no database"), "RATE_LIMITED"]);
    await assert.rejects(queue.run(fail), /no database/);
  });
});
