import { nextCell, pointOf } from "../../src/games/snake/grid.ts";
import { SnakeState } from "../../src/games/snake/state.ts";
import { MOVE_MS, SIZE, type Direction } from "../../src/games/snake/vocabulary.ts";
import { COLORS } from "../../src/protocol/vocabulary.ts";
import { PRESENTER, send } from "../clients/Client.ts";
import { colyseusEntry } from "../clients/enter.ts";
import { stateOf, type BotGame } from "./BotGame.ts";

const GRID = { size: SIZE.max, walls: "wrap" } as const;
/**
 * A snake goes down from the cells of these diagonals, and right from all others. As 3 and 40 have no common
 * divisor, that is one tour of every cell. It has 1.5 turns a second, and room for snakes of any length.
 */
const DOWN_DIAGONALS = [9, 22, 35];

export function tourDirection(cell: number): Direction {
  const { x, y } = pointOf(GRID, cell);
  return DOWN_DIAGONALS.includes((x + y) % GRID.size) ? "down" : "right";
}

export function tourCells(): number[] {
  let cell = 0;
  return Array.from(
    { length: GRID.size ** 2 },
    () => (cell = nextCell(GRID, cell, tourDirection(cell)) ?? 0),
  );
}

/** Eight snakes at the highest speed, on the largest board. They eat the foods that lie on their tour. */
export const snake: BotGame = {
  people: [PRESENTER, ...COLORS.map((color) => ({ userId: color, role: "Player", color }) as const)],
  isTimed: true,
  hasSteps: true,
  enter: colyseusEntry("snake", SnakeState),

  lesson({ presenter, players }) {
    const state = stateOf(presenter, SnakeState);
    let steeredAt = -1;
    function steer(): void {
      if (state.moves === steeredAt) return;
      steeredAt = state.moves;
      for (const player of players) {
        const { body, direction: heading } = state.snakes.get(player.userId) ?? {};
        const head = body?.at(-1);
        if (head === undefined) continue;
        const direction = heading === "left" ? "down" : heading === "up" ? "right" : tourDirection(head);
        if (direction !== heading) send(player, "TURN", { direction });
      }
    }
    return {
      start(seconds) {
        // A snake whose turn comes late then waits, and does not crash.
        for (const { userId } of players) send(presenter, "SET_HELP", { help: "wait", targetUserId: userId });
        send(presenter, "SET_OPTIONS", { ...GRID, stepMs: MOVE_MS.min, roundSeconds: seconds });
        send(presenter, "START_GAME", {});
      },
      screenOf: (client) => (client === presenter ? { onStep: steer } : {}),
    };
  },
};
