import { addPoints } from "../../session/scores.ts";
import { bodyCells, drawLot, headOf, type SeatedSnake } from "./board.ts";
import { allCells } from "./grid.ts";
import type { SnakeRound, SnakeSession } from "./types.ts";
import { MOVE_MS } from "./vocabulary.ts";

const SNAKES_PER_FOOD = 2;
const SPEED_UP = 0.9;

/** Keeps one food on the board for every two snakes. The round is won when no cell is free for one. */
export function serveFoods({ state }: SnakeSession, round: SnakeRound): void {
  const { foods, snakes, options } = state;
  const wanted = Math.ceil(snakes.size / SNAKES_PER_FOOD);
  while (foods.length > wanted) foods.pop();
  while (foods.length < wanted) {
    const taken = new Set([...bodyCells(state), ...foods]);
    const free = allCells(options).filter((cell) => !taken.has(cell));
    const cell = drawLot(round, free);
    if (cell === undefined) {
      state.round.won = true;
      return;
    }
    foods.push(cell);
  }
}

/** The snake has grown onto a food. */
export function eatFood(session: SnakeSession, { seat, snake }: SeatedSnake): void {
  const { foods, options, round } = session.state;
  foods.splice(foods.indexOf(headOf(snake)), 1);
  if (options.speedUp) round.stepMs = Math.max(MOVE_MS.min, Math.round(round.stepMs * SPEED_UP));
  const { score } = addPoints(session, seat.userId, 1);
  session.emit({ type: "eat", seat, length: snake.body.length, score });
}
