import type { Edge, Verb } from "./vocabulary.ts";

// Lengths are pond pixels, from the top left.
export const POND_SIZE = 1024;
export const POND_CENTRE = POND_SIZE / 2;
const FOOD_SIZE = 61;
/** Pixels a second. */
export const HIPPO_SPEED = 820;

/** How late a page's frame may come: 250 ms each way, the wait for the next message, and a step of the server. */
export const MAX_FRAME_DELAY_MS = 650;
/** How late, on its own clock, a page may hear of a change: 250 ms, and the wait for the next patch. */
export const PATCH_DELAY_MS = 300;

const NORMAL_HIPPO = { size: 123, inset: 61 };
const GROWN_HIPPO = { size: 307, inset: 154 };

export interface Point {
  x: number;
  y: number;
}

export interface LaunchRecord {
  originX: number;
  originY: number;
  vx: number;
  vy: number;
  launchedAtMs: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** A hippo's square, and how far its centre is from its edge. */
export function hippoShape(effect: Verb | ""): { size: number; inset: number } {
  return effect === "grow" ? GROWN_HIPPO : NORMAL_HIPPO;
}

/** The unit vector from the centre to each edge. */
export const TOWARD_EDGE: Record<Edge, Point> = {
  bottom: { x: 0, y: 1 },
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  left: { x: -1, y: 0 },
};

/** The coordinate of a point that runs along this edge. */
export function alongEdge(edge: Edge, point: Point): number {
  return TOWARD_EDGE[edge].x === 0 ? point.x : point.y;
}

/** The centre of a hippo that is as near to `along` as the pond's corners allow. */
export function hippoPosition(edge: Edge, along: number, effect: Verb | ""): Point {
  const { inset } = hippoShape(effect);
  const slide = Math.round(clamp(along, inset, POND_SIZE - inset));
  const toward = TOWARD_EDGE[edge];
  const depth = POND_CENTRE + (toward.x + toward.y) * (POND_CENTRE - inset);
  return toward.x === 0 ? { x: slide, y: depth } : { x: depth, y: slide };
}

export function foodPosition(food: LaunchRecord, elapsedMs: number): Point {
  const seconds = Math.max(0, elapsedMs - food.launchedAtMs) / 1000;
  return { x: food.originX + food.vx * seconds, y: food.originY + food.vy * seconds };
}

/** The larger of the two distances along the axes: what decides whether two squares overlap. */
export function squareDistance(a: Point, b: Point): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}

/** Below this `squareDistance` between their centres, a hippo and a food overlap. */
export function touchingDistance(effect: Verb | ""): number {
  return (hippoShape(effect).size + FOOD_SIZE) / 2;
}

/** By how many pixels a hippo and a food overlap at this time. At 0 or less they do not touch. */
export function overlap(hippo: Point & { effect: Verb | "" }, food: LaunchRecord, elapsedMs: number): number {
  return touchingDistance(hippo.effect) - squareDistance(hippo, foodPosition(food, elapsedMs));
}

export function hasLeftPond({ x, y }: Point): boolean {
  return Math.max(Math.abs(x - POND_CENTRE), Math.abs(y - POND_CENTRE)) > POND_CENTRE + FOOD_SIZE / 2;
}
