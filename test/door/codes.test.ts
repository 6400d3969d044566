import assert from "node:assert/strict";
import { claimFreeCode, randomCode } from "../../src/door/codes.ts";

describe("session codes", () => {
  it("have 5 characters, or as many as asked for", () => {
    assert.deepEqual(
      [randomCode(), randomCode(1), randomCode(12)].map(({ length }) => length),
      [5, 1, 12],
    );
  });

  it("have no vowel, no Y, no digit that reads as one, and no look-alikes", () => {
    assert.equal([...new Set(randomCode(5000))].sort().join(""), "256789BCDFGHJKMNPQRSTVWXZ");
  });

  it("are never rude, also in digits", async () => {
    const draws = ["FUCKX", "2CUNT", "5EXYY", "ASS22", "KKK23", "RTRD7", "5PZ22", "2CVNT", "ABCDE"];
    assert.equal(
      await claimFreeCode(
        async (code) => code,
        () => draws.shift(),
      ),
      "ABCDE",
    );
  });

  it("are drawn up to 1,000 times", async () => {
    const freeAt = (lucky, tries = 0) =>
      claimFreeCode(
        async (code) => (++tries === lucky ? code : undefined),
        () => "ABCDE",
      );
    assert.equal(await freeAt(1000), "ABCDE");
    await assert.rejects(freeAt(1001), /Max attempts reached/);
  });
});
