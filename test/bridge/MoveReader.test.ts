import assert from "node:assert/strict";
import fc from "fast-check";
import { MoveReader } from "../../src/bridge/MoveReader.ts";
import { readMessage } from "../../src/bridge/readMessage.ts";

function outcome(read) {
  try {
    return read();
  } catch (error) {
    return error.message;
  }
}

describe("the short way for moves", () => {
  it("reads any run of moves, valid or nearly so, as the full way does", () => {
    const number = fc.oneof(
      fc.double({ min: -2000, max: 2000 }).map(String),
      fc.nat(1024).map(String),
      fc.constantFrom("01", "1.", "-", "-0", "1e3", "9".repeat(400), '"1"', "null", '1,"userId":"Ben"'),
    );
    const move = fc
      .tuple(
        fc.constantFrom("ABCDE", " abcde"),
        fc.constantFrom("Ada", 'A"da'),
        number,
        number,
        fc.constantFrom("}}", "}}", "}}\n", "}}}", "}"),
      )
      .map(
        ([code, name, x, y, end]) =>
          `{"type":"PLAYER_MOVE","payload":{"sessionId":"${code}","userId":${JSON.stringify(name)},"x":${x},"y":${y}${end}`,
      );
    const property = fc.property(fc.array(move, { minLength: 30, maxLength: 30 }), (texts) => {
      const reader = new MoveReader();
      for (const text of texts)
        assert.deepEqual(
          outcome(() => reader.read(text)),
          outcome(() => readMessage(text)),
        );
    });
    fc.assert(property, { seed: 1 });
  });
});
