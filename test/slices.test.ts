import assert from "node:assert/strict";
import { mapInSlices } from "../src/slices.ts";
import { stall } from "./support/stall.ts";

describe("work in slices", () => {
  it("lets other work run between its items, and keeps their order", async () => {
    const order = [];
    setImmediate(() => order.push("step"));
    const results = await mapInSlices(["a", "b"], (item) => {
      stall(2);
      order.push(item);
      return item.toUpperCase();
    });
    assert.ok(order.indexOf("step") >= 0 && order.indexOf("step") < order.indexOf("b"));
    assert.deepEqual(results, ["A", "B"]);
  });
});
