import assert from "node:assert/strict";
import { Glide, pathOf } from "../../../../src/games/snake/web/board/Glide.ts";
import { ExpectedTurns } from "../../../../src/games/snake/web/steering/ExpectedTurns.ts";
import { Board, headingRight } from "../Board.ts";

const GRID = { size: 10, walls: "wrap" };

function drawn(bodies, share) {
  const glide = new Glide();
  for (const body of bodies) glide.follow(body);
  glide.advance(share);
  return pathOf(glide.line(GRID), GRID.size).replaceAll(/\.00|(?<=\.\d)0/g, "");
}

describe("a snake on the page", () => {
  it("glides round a corner with both its ends, and then rests on its cells", () => {
    const bodies = [
      [1, 2, 3],
      [2, 3, 13],
    ];
    assert.equal(drawn(bodies, 0.5), "M3.5 1L3.5 0.5L2 0.5");
    assert.equal(drawn(bodies, 7), "M3.5 1.5L3.5 0.5L2.5 0.5");
  });

  it("stalls only once when its moves keep arriving a frame early and a frame late", () => {
    const glide = new Glide();
    const heads = [];
    for (const [move, frames] of [6, 7, 5, 7, 5, 7, 5, 7].entries()) {
      glide.follow([move, move + 1]);
      for (let frame = 0; frame < frames; frame++) {
        glide.advance(1 / 6);
        if (move > 0) heads.push(glide.line(GRID)[0].x.toFixed(2));
      }
    }
    assert.equal(heads.length - new Set(heads).size, 1);
  });

  it("keeps its tail still while it grows", () => {
    assert.equal(
      drawn(
        [
          [1, 2, 3],
          [1, 2, 3, 4],
        ],
        0.5,
      ),
      "M4 0.5L1.5 0.5",
    );
  });

  it("is drawn on both sides of a wall that wraps, and never across the board", () => {
    assert.equal(drawn([[8, 9, 0]], 0), "M0.5 0.5L-1.5 0.5M10.5 0.5L8.5 0.5");
  });

  it("appears in a new place at once", () => {
    assert.equal(
      drawn(
        [
          [1, 2, 3],
          [51, 52, 53],
        ],
        0,
      ),
      "M3.5 5.5L1.5 5.5",
    );
  });

  it("shows its own turns before the state does, and forgets one that never comes", () => {
    const board = Board.laidOut({ Ada: headingRight(5, 5) });
    const expected = new ExpectedTurns();
    const waitingAt = (ms) => expected.waiting(board.state, board.snake("Ada"), ms);
    for (const turn of ["left", "up", "anticlockwise"])
      expected.add(board.state, board.snake("Ada"), turn, 0);
    board.move();
    assert.deepEqual(waitingAt(100), ["up", "left"]);
    board.turn("Ada", "up");
    board.move();
    assert.deepEqual([waitingAt(200), waitingAt(2000)], [["left"], []]);
  });
});
