import assert from "node:assert/strict";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Quotas } from "../../src/door/Quotas.ts";
import { DEFAULT_SETTINGS } from "../../src/settings/defaults.ts";

describe("an address's quotas, as they are by default", () => {
  it("allow 100 new sessions a minute", () => {
    const quotas = new Quotas(DEFAULT_SETTINGS);
    for (let i = 0; i < 100; i++) quotas.countNewSession("school");
    assert.throws(() => quotas.countNewSession("school"), { code: "RATE_LIMITED" });
    quotas.countNewSession("another school");
  });

  it("answer 100 wrong codes at once, keep 600 waiting, and refuse the next", async () => {
    const quotas = new Quotas(DEFAULT_SETTINGS);
    const outcomes = { answered: 0, refused: 0 };
    for (let i = 0; i < 701; i++) {
      quotas.countWrongCode("school").then(
        () => outcomes.answered++,
        () => outcomes.refused++,
      );
    }
    await nextTurn();
    assert.deepEqual(outcomes, { answered: 100, refused: 1 });
  });
});
