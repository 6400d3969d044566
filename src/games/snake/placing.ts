import { Refusal } from "../../protocol/errors.ts";
import { bodyCells, drawLot, headOf, seatedSnakes, takeOffBoard, type SeatedSnake } from "./board.ts";
import { allCells, cellsAhead, nextCell, type Grid } from "./grid.ts";
import type { SnakeState } from "./state.ts";
import type { SnakeRound, SnakeSession } from "./types.ts";
import { DIRECTIONS, START_LENGTH, type Direction } from "./vocabulary.ts";

/** A new snake has this many free cells in front of it. */
const CLEAR_AHEAD = 4;

interface Place {
  body: number[];
  direction: Direction;
}

interface Start {
  tail: number;
  direction: Direction;
}

export function checkSnakesFit({ state: { snakes, options } }: SnakeSession): void {
  const { size } = options;
  if (snakes.size > size) {
    throw new Refusal(
      "FORBIDDEN",
      `${snakes.size} snakes do not fit on a board of ${size} by ${size}: size must be at least ${snakes.size}`,
    );
  }
  if (snakes.size === 0 && options.ending === "crash") {
    throw new Refusal("FORBIDDEN", "A round that ends with a crash needs a player");
  }
}

export function lineUpSnakes(session: SnakeSession): void {
  const { options } = session.state;
  const snakes = seatedSnakes(session);
  snakes.forEach((seated, index) => {
    const isFirstToSit = session.seatsIn("Player")[0] === seated.seat;
    putOnBoard(
      seated,
      session.hidden.duel ? corner(options, isFirstToSit) : lane(options, index, snakes.length),
    );
  });
}

/** Puts each snake whose time has come on free cells. One that finds none tries again at the next step. */
export function bringSnakesBack(session: SnakeSession, round: SnakeRound): void {
  for (const seated of seatedSnakes(session)) {
    const { returnsAtMs } = seated.seat.hidden;
    if (returnsAtMs === null || returnsAtMs > round.elapsedMs) continue;
    const start =
      drawLot(round, freeStarts(session.state, CLEAR_AHEAD)) ?? drawLot(round, freeStarts(session.state, 1));
    if (start) putOnBoard(seated, straightFrom(session.state.options, start.tail, start.direction));
  }
}

function putOnBoard(seated: SeatedSnake, { body, direction }: Place): void {
  takeOffBoard(seated);
  seated.snake.body.push(...body);
  seated.snake.assign({ direction, alive: true });
}

/** Each snake has a row of its own, and they start from the left and the right by turns. */
function lane(grid: Grid, index: number, count: number): Place {
  const { size } = grid;
  const y = Math.floor(((index + 0.5) * size) / count);
  const inset = Math.floor((size - START_LENGTH - CLEAR_AHEAD) / 5);
  return index % 2 === 0
    ? straightFrom(grid, y * size + inset, "right")
    : straightFrom(grid, y * size + size - 1 - inset, "left");
}

function corner({ size }: Grid, isFirst: boolean): Place {
  return isFirst ? { body: [0], direction: "down" } : { body: [size * size - 1], direction: "up" };
}

function straightFrom(grid: Grid, tail: number, direction: Direction): Place {
  return { body: [tail, ...cellsAhead(grid, tail, direction, START_LENGTH - 1)], direction };
}

/** The starts with `clearance` free cells ahead, none of which lies within `clearance` cells ahead of another snake. */
function freeStarts(state: SnakeState, clearance: number): Start[] {
  const { options, snakes, foods } = state;
  const grid = { size: options.size, walls: options.walls };
  const taken = new Set([...bodyCells(state), ...foods]);
  for (const snake of snakes.values()) {
    if (!snake.alive) continue;
    for (const cell of cellsAhead(grid, headOf(snake), snake.direction, clearance)) taken.add(cell);
  }
  const reach = START_LENGTH - 1 + clearance;
  const isClear = (cell: number | undefined, direction: Direction, ahead: number): boolean =>
    cell !== undefined &&
    !taken.has(cell) &&
    (ahead === 0 || isClear(nextCell(grid, cell, direction), direction, ahead - 1));
  const starts: Start[] = [];
  for (const tail of allCells(grid)) {
    for (const direction of DIRECTIONS) if (isClear(tail, direction, reach)) starts.push({ tail, direction });
  }
  return starts;
}
