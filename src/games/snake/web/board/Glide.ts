import { pointOf, wayTo, type Grid, type Point } from "../../grid.ts";

/** A drawing that is more moves behind than this jumps ahead. */
const MAX_LAG = 2;
/** Moves do not arrive evenly. The drawing may stay this share of a move further behind, so that a late one does not stall it. */
const SLACK = 0.35;
/** How much faster it glides while it is further behind than that. */
const CATCH_UP = 1.6;

/** Where a snake is drawn between its moves. Both ends glide along the cells that it has really been on. */
export class Glide {
  /** The body, tail first, after the last few cells that its tail has left. */
  #trail: number[] = [];
  #length = 0;
  /** How many cells each end is still behind the state. */
  #headLag = 0;
  #tailLag = 0;

  /** Takes the body as the state now has it. True if it is no continuation, but a snake in a new place. */
  follow(body: number[]): boolean {
    const moves = [0, 1, MAX_LAG].find((count) => this.#continuesWith(body, count));
    if (moves === undefined) {
      this.#trail = body;
      this.#headLag = this.#tailLag = 0;
    } else {
      this.#trail = [...this.#trail, ...body.slice(body.length - moves)].slice(-body.length - MAX_LAG);
      this.#headLag = Math.min(MAX_LAG, this.#headLag + moves);
      this.#tailLag = Math.min(MAX_LAG, this.#tailLag + moves - (body.length - this.#length));
    }
    this.#length = body.length;
    return moves === undefined;
  }

  /** Lets this share of a move's time pass. */
  advance(share: number): void {
    const cells = share * (this.#headLag > 1 + SLACK ? CATCH_UP : 1);
    this.#headLag = Math.max(0, this.#headLag - cells);
    this.#tailLag = Math.max(0, this.#tailLag - cells);
  }

  /** The line through the cells' centres, from head to tail. Where it passes a wall that wraps, it runs on outside. */
  line(grid: Grid): Point[] {
    const cells = [...this.#trail].reverse();
    let last = pointOf(grid, cells[0] ?? 0);
    const centres = cells.map((cell, index) => {
      const way = wayTo(grid, cells[index - 1] ?? cell, cell);
      last = { x: last.x + way.x, y: last.y + way.y };
      return { x: last.x + 0.5, y: last.y + 0.5 };
    });
    const [from, to] = [this.#headLag, this.#length - 1 + this.#tailLag];
    return [
      pointAlong(centres, from),
      ...centres.slice(Math.floor(from) + 1, Math.ceil(to)),
      pointAlong(centres, to),
    ];
  }

  #continuesWith(body: number[], moves: number): boolean {
    const kept = body.length - moves;
    const grown = body.length - this.#length;
    if (kept < 1 || grown < 0 || grown > moves) return false;
    return this.#trail.slice(-kept).every((cell, index) => cell === body[index]);
  }
}

function pointAlong(points: Point[], place: number): Point {
  const before = points[Math.floor(place)] ?? points.at(-1) ?? { x: 0, y: 0 };
  const after = points[Math.ceil(place)] ?? before;
  const share = place % 1;
  return { x: before.x + (after.x - before.x) * share, y: before.y + (after.y - before.y) * share };
}

/** The line as an SVG path. A line that runs outside the board is repeated, so that all of it shows inside. */
export function pathOf(line: Point[], size: number): string {
  const corners = line.filter((point, index) => {
    const [before, after] = [line[index - 1], line[index + 1]];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });
  const shifts = (axis: keyof Point) => new Set(line.map((point) => -size * Math.floor(point[axis] / size)));
  const copy = (dx: number, dy: number) =>
    `M${corners.map(({ x, y }) => `${(x + dx).toFixed(2)} ${(y + dy).toFixed(2)}`).join("L")}`;
  return [...shifts("x")].flatMap((dx) => [...shifts("y")].map((dy) => copy(dx, dy))).join("");
}
