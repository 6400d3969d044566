import assert from "node:assert/strict";
import { Decoder, Encoder } from "@colyseus/schema";
import fc from "fast-check";
import { SnakeState } from "../../../src/games/snake/state.ts";

const cell = fc.nat(5);
const CHANGES = {
  push: (cells, wanted) => cells.includes(wanted) || cells.push(wanted),
  shift: (cells) => cells.shift(),
  pop: (cells) => cells.pop(),
  remove: (cells, unwanted) => cells.includes(unwanted) && cells.splice(cells.indexOf(unwanted), 1),
  clear: (cells) => cells.clear(),
};
const change = fc.tuple(fc.constantFrom("push", "push", "push", ...Object.keys(CHANGES)), cell);

describe("an array of cells", () => {
  it("reaches a client whole, with cell 0 too, whatever changes share a patch", () => {
    const patches = fc.array(fc.array(change, { maxLength: 8 }), { maxLength: 8 });
    const property = fc.property(patches, (patches) => {
      const state = new SnakeState();
      const encoder = new Encoder(state);
      const decoder = new Decoder(new SnakeState());
      for (const changes of [[], ...patches]) {
        for (const [name, cell] of changes) CHANGES[name](state.foods, cell);
        decoder.decode(encoder.encode());
        encoder.discardChanges();
        assert.deepEqual([...decoder.state.foods], [...state.foods]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
