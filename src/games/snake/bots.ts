import type { Command } from "../../protocol/commands.ts";
import { seededRandom } from "../../session/chance.ts";
import { bodyCells, headOf } from "./board.ts";
import { distance, nextCell, rotate } from "./grid.ts";
import type { snakeMessages } from "./messages.ts";
import { isMoveDue } from "./rounds.ts";
import type { SnakeRound, SnakeSeat, SnakeSession } from "./types.ts";

/** The share of its moves in which a bot looks for food. In the others it dreams, so that a child can beat it. */
const ATTENTION = 0.4;

/** A bot looks only one cell ahead, so it does shut itself in now and then. */
export function botCommand(
  session: SnakeSession,
  round: SnakeRound,
  { userId }: SnakeSeat,
): Command<typeof snakeMessages> | undefined {
  const { state } = session;
  const snake = state.snakes.get(userId);
  if (!snake?.alive || !isMoveDue(session, round)) return undefined;

  const head = headOf(snake);
  const taken = bodyCells(state);
  // Bots take negative occasions, since `drawLot` takes those from 0 up.
  const random = seededRandom(round.seed, -1 - (state.moves * state.options.size ** 2 + head));
  const side = random() < 0.5 ? 1 : -1;
  const ways = [0, side, -side].flatMap((quarters) => {
    const direction = rotate(snake.direction, quarters);
    const cell = nextCell(state.options, head, direction);
    if (cell === undefined || taken.has(cell)) return [];
    const toFood = Math.min(...[...state.foods].map((food) => distance(state.options, cell, food)));
    return [{ direction, toFood }];
  });
  if (random() < ATTENTION) ways.sort((a, b) => a.toFood - b.toFood);

  const direction = ways[0]?.direction ?? snake.direction;
  return direction === snake.direction
    ? { type: "STEP", payload: {} }
    : { type: "TURN", payload: { direction } };
}
