import { DIRECTIONS, type Direction, type Walls } from "./vocabulary.ts";

/** A cell's number is `y * size + x`, with the origin at the top left. */
export interface Grid {
  size: number;
  walls: Walls;
}

export interface Point {
  x: number;
  y: number;
}

export const OFFSETS: Record<Direction, Point> = {
  up: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

export function pointOf({ size }: Pick<Grid, "size">, cell: number): Point {
  return { x: cell % size, y: Math.floor(cell / size) };
}

export function allCells({ size }: Grid): number[] {
  return Array.from({ length: size * size }, (_, cell) => cell);
}

/** Nothing lies beyond a solid wall. */
export function nextCell({ size, walls }: Grid, cell: number, direction: Direction): number | undefined {
  const x = (cell % size) + OFFSETS[direction].x;
  const y = Math.floor(cell / size) + OFFSETS[direction].y;
  if (walls === "solid" && (Math.min(x, y) < 0 || Math.max(x, y) >= size)) return undefined;
  return ((y + size) % size) * size + ((x + size) % size);
}

/** The cells that follow `cell` in a straight line: `count` of them, or fewer before a solid wall. */
export function cellsAhead(grid: Grid, cell: number, direction: Direction, count: number): number[] {
  const next = count > 0 ? nextCell(grid, cell, direction) : undefined;
  return next === undefined ? [] : [next, ...cellsAhead(grid, next, direction, count - 1)];
}

/** By quarter turns: clockwise, or the other way for a negative number. */
export function rotate(direction: Direction, quarters: number): Direction {
  return DIRECTIONS.at((DIRECTIONS.indexOf(direction) + quarters) % 4) ?? direction;
}

/** The shortest way from one cell to another, through the walls if they wrap. */
export function wayTo(grid: Grid, from: number, to: number): Point {
  const [start, end] = [pointOf(grid, from), pointOf(grid, to)];
  const shorten = (way: number) =>
    grid.walls === "wrap" && Math.abs(way) > grid.size / 2 ? way - Math.sign(way) * grid.size : way;
  return { x: shorten(end.x - start.x), y: shorten(end.y - start.y) };
}

/** In moves. */
export function distance(grid: Grid, from: number, to: number): number {
  const { x, y } = wayTo(grid, from, to);
  return Math.abs(x) + Math.abs(y);
}
