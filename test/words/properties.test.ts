import fc from "fast-check";
import { WORD_PROPERTIES } from "./properties.ts";

describe("words, for any input", () => {
  for (const [name, property] of Object.entries(WORD_PROPERTIES))
    it(name, () => fc.assert(property, { seed: 15, numRuns: 300 }));
});
