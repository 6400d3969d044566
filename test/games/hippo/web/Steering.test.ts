import assert from "node:assert/strict";
import { hippoPosition, POND_CENTRE, type Point } from "../../../../src/games/hippo/pond.ts";
import { EDGES, type Edge, type Verb } from "../../../../src/games/hippo/vocabulary.ts";
import { Steering } from "../../../../src/games/hippo/web/pond/Steering.ts";
import { turnedBack, turnedTo } from "../../../../src/games/hippo/web/pond/turning.ts";

const FRAME_MS = 10;

/** A hippo whose server never answers: it stays mid-edge. */
function steered(edge: Edge = "bottom") {
  const sent: Point[] = [];
  const steering = new Steering((goal) => sent.push(goal));
  const run = (ms: number, effect: Verb | "" = "") => {
    const hippo = { ...hippoPosition(edge, POND_CENTRE, effect), edge, effect };
    for (let time = 0; time < ms; time += FRAME_MS) steering.advance(FRAME_MS, hippo, true);
    return Math.round(steering.place);
  };
  run(FRAME_MS);
  return { steering, sent, run };
}

describe("the page's steering", () => {
  for (const edge of EDGES) {
    it(`draws the ${edge} edge at the bottom, and sends goals along that edge`, () => {
      assert.deepEqual(turnedTo(edge, hippoPosition(edge, POND_CENTRE, "")), { x: 512, y: 963 });
      assert.deepEqual(turnedBack(edge, turnedTo(edge, { x: 1, y: 2 })), { x: 1, y: 2 });
      const { steering, sent, run } = steered(edge);
      steering.goTo(100);
      run(FRAME_MS);
      assert.deepEqual(turnedTo(edge, sent[0]!), { x: 100, y: 963 });
    });
  }

  it("moves at the hippo's speed without waiting for the server", () => {
    const { steering, run } = steered();
    steering.goTo(900);
    assert.equal(run(100), 512 + 82);
  });

  it("gives way to the server once the server has had time to answer", () => {
    const { steering, run } = steered();
    steering.goTo(600);
    assert.equal(run(300), 600);
    assert.equal(run(1000), 512);
  });

  it("sweeps at its speed, turns at the corner, and sends at most 25 goals a second", () => {
    const { steering, sent, run } = steered();
    steering.sweepSpeed = 200;
    assert.equal(run(1000), 712);
    assert.equal(sent.length, 25);
    assert.equal(run(1260), 963);
    assert.equal(run(1000), 763);
  });

  it("does not move a frozen hippo", () => {
    const { steering, sent, run } = steered();
    steering.tilt = 1;
    assert.equal(run(500, "freeze"), 512);
    assert.deepEqual(sent, []);
  });

  it("keeps a grown hippo out of the corner", () => {
    const { steering, run } = steered();
    steering.tilt = -1;
    assert.equal(run(1000, "grow"), 154);
  });
});
