import assert from "node:assert/strict";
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

  it("wait in a bounded line, which a failure does not block", async () => {
    const queue = new ThrottledQueue();
    const fail = () => Promise.reject(new Error("no database"));
    const outcomes = await Promise.allSettled(Array.from({ length: MAX_WAITING + 1 }, () => queue.run(fail)));
    const reasons = outcomes.map(({ reason }) => reason.code ?? reason.message);
    assert.deepEqual(reasons, [...Array(MAX_WAITING).fill("no database"), "RATE_LIMITED"]);
    await assert.rejects(queue.run(fail), /no database/);
  });
});
