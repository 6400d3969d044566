import { nextCell, rotate, type Grid } from "./grid.ts";
import type { Direction, Help, Turn } from "./vocabulary.ts";

const MAX_WAITING_TURNS = 2;

/** What steering needs of a snake. The page has the same, and so can show a turn before the server has made it. */
export interface Steered {
  body: { at(index: number): number | undefined };
  direction: Direction;
  help?: Help;
}

/** The turns that wait once this one has come. Without `turn` it is a step straight on. */
export function withTurn(grid: Grid, snake: Steered, waiting: Direction[], turn?: Turn): Direction[] {
  const last = waiting.at(-1);
  const heading = last ?? snake.direction;
  const isBackwards = (direction: Direction) =>
    last ? direction === rotate(last, 2) : facesNeck(grid, snake, direction);
  const direction = directionOf(turn ?? heading, heading, isBackwards);
  const changesNothing = direction === heading && snake.help !== "step";
  if (waiting.length >= MAX_WAITING_TURNS || changesNothing || isBackwards(direction)) return waiting;
  return [...waiting, direction];
}

export function facesNeck(grid: Grid, { body }: Steered, direction: Direction): boolean {
  const [neck, head] = [body.at(-2), body.at(-1)];
  return neck !== undefined && head !== undefined && nextCell(grid, head, direction) === neck;
}

/** A snake that turns on the spot passes over its neck. Else one switch could never get it out of a corner. */
function directionOf(turn: Turn, heading: Direction, isBackwards: (to: Direction) => boolean): Direction {
  if (turn !== "clockwise" && turn !== "anticlockwise") return turn;
  const quarter = rotate(heading, turn === "clockwise" ? 1 : -1);
  return isBackwards(quarter) ? rotate(heading, 2) : quarter;
}
