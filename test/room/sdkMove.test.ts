import assert from "node:assert/strict";
import fc from "fast-check";
import { Packr } from "msgpackr";
import { readSdkMove } from "../../src/room/sdkMove.ts";

describe("the short way for the SDK's moves", () => {
  const sdkFrame = (payload) =>
    Buffer.concat([Buffer.from("\x0d\xabPLAYER_MOVE", "latin1"), new Packr().pack(payload)]);

  it("reads any place in the pond", () => {
    const along = fc.oneof(fc.nat(1024), fc.double({ min: 0, max: 1024, noNaN: true }));
    const property = fc.property(along, along, (x, y) =>
      assert.deepEqual(readSdkMove(sdkFrame({ x, y })), { x, y }),
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("leaves all else to the full way", () => {
    const move = sdkFrame({ x: 300, y: 963 });
    const others = [
      { x: -1, y: 2 },
      { x: "1", y: 2 },
      { x: NaN, y: 2 },
      { x: 1, y: Infinity },
      { y: 1, x: 2 },
      { x: 1, y: 2, z: 3 },
    ].map(sdkFrame);
    const cutShort = Array.from(move, (_, length) => move.subarray(0, length));
    for (const frame of [...others, ...cutShort, Buffer.concat([move, Buffer.of(0)])])
      assert.equal(readSdkMove(frame), undefined);
  });
});
