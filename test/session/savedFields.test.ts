import assert from "node:assert/strict";
import { z } from "zod";
import { savedFields } from "../../src/session/savedFields.ts";

const saved = z.object({
  name: z.string().nullable(),
  points: z.number().default(0),
  friends: z.array(z.string()).default([]),
  span: z.object({ from: z.number(), until: z.number() }).default({ from: 0, until: 0 }),
});

describe("the saved fields", () => {
  it("leave out what has its default, and what is not named", () => {
    const data = { name: null, points: 0, friends: [], span: { from: 0, until: 0 }, secret: 1 };
    assert.deepEqual(savedFields(saved, data), { name: null });
  });

  it("keep all else", () => {
    const data = { name: "Ada", points: 2, friends: ["Bo"], span: { from: 0, until: 5 } };
    assert.deepEqual(savedFields(saved, data), data);
  });
});
