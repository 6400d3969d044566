import { POND_SIZE, type Point } from "../../pond.ts";
import type { Edge } from "../../vocabulary.ts";

/** Where a point of the pond is drawn once the pond is turned so that `edge` is at the bottom. */
export function turnedTo(edge: Edge, { x, y }: Point): Point {
  switch (edge) {
    case "bottom":
      return { x, y };
    case "top":
      return { x: POND_SIZE - x, y: POND_SIZE - y };
    case "right":
      return { x: POND_SIZE - y, y: x };
    case "left":
      return { x: y, y: POND_SIZE - x };
  }
}

const OPPOSITE_TURN = { bottom: "bottom", top: "top", right: "left", left: "right" } as const;

export function turnedBack(edge: Edge, drawn: Point): Point {
  return turnedTo(OPPOSITE_TURN[edge], drawn);
}
