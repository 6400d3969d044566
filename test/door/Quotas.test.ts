import assert from "node:assert/strict";
import { mock } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Quotas } from "../../src/door/Quotas.ts";
import { DEFAULT_SETTINGS } from "../../src/settings/defaults.ts";

describe("an address's quotas, as they are by default", () => {
  afterEach(() => mock.reset());

  it("allow 100 new sessions a minute", () => {
    const quotas = new Quotas(DEFAULT_SETTINGS);
    for (let i = 0; i < 100; i++) quotas.countNewSession("school");
    assert.throws(() => quotas.countNewSession("school"), { code: "RATE_LIMITED" });
    quotas.countNewSession("another school");
  });

  it("allow 200 open sessions, and more with either of the other limits", () => {
    let now = 0;
    mock.method(performance, "now", () => (now += 1000));
    for (const [settings, share] of [
      [{}, 200],
      [{ maxSessionsPerMinute: 300 }, 600],
      [{ maxSocketsPerAddress: 3000 }, 1000],
    ]) {
      const quotas = new Quotas({ ...DEFAULT_SETTINGS, ...settings });
      const [closeOne] = Array.from({ length: share }, () => quotas.countNewSession("school"));
      assert.throws(() => quotas.countNewSession("school"), {
        code: "RATE_LIMITED",
        message: /open sessions/,
      });
      quotas.countNewSession("another school");
      closeOne();
      quotas.countNewSession("school");
    }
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
