import {
  alongEdge,
  hippoPosition,
  POND_CENTRE,
  POND_SIZE,
  squareDistance,
  TOWARD_EDGE,
} from "../../src/games/hippo/pond.ts";
import type { Edge } from "../../src/games/hippo/vocabulary.ts";
import { send, type Client, type SeenFood } from "../clients/Client.ts";

/**
 * - `sweep` goes to and fro whatever the foods do, as the benchmark asks.
 * - `dash` is for a Colyseus hippo. It asks for the far corner, so the server moves it at every step, even at
 *   one before which no move has arrived.
 * - `chase` goes for its own food.
 */
export type Steering = "sweep" | "dash" | "chase";

/** For measuring step gaps: a step that changes nothing sends a Colyseus client nothing, and would count as a gap. */
export const EVERY_STEP_STEERING = { json: "sweep", colyseus: "dash" } as const;

// Lengths are pond pixels.
const SWEEP = { reach: 400, movesPerRadian: 16 };
/** A chasing hippo never stands quite still, so that each step has a patch for Colyseus clients. */
const FIDGET = { stride: 4, moves: 8 };
const CHASE_STRIDE = 28;
const CLAIM_DISTANCE = 90;
/** How far a food has come toward the edge when it touches a hippo. */
const TOUCHING_DEPTH = 370;

/** A bot on one edge. */
export class Hippo {
  #moves = 0;
  #aim = POND_CENTRE;
  #chased = POND_CENTRE;
  #place;

  constructor(
    private readonly client: Client,
    private readonly edge: Edge,
    private readonly steering: Steering,
  ) {
    this.#place = hippoPosition(edge, POND_CENTRE, "");
  }

  takeEdge(): void {
    send(this.client, "SET_EDGE", { edge: this.edge });
  }

  /** A hippo moves in spells, with rests between. */
  move(spell: number): void {
    const along = this.#nextPlace(++this.#moves, spell);
    // Not rounded: a page sends fractions of pixels, and they are more to parse.
    const { x, y } = this.#place;
    this.#place = TOWARD_EDGE[this.edge].x === 0 ? { x: along, y } : { x, y: along };
    send(this.client, "PLAYER_MOVE", this.#place);
  }

  lookAt(foods: SeenFood[]): void {
    const food = foods.find(({ instanceId }) => instanceId.endsWith(`-${this.client.userId}`));
    if (!food) return;
    const velocity = { x: food.vx, y: food.vy };
    const toward = TOWARD_EDGE[this.edge];
    const slope = alongEdge(this.edge, velocity) / (velocity.x * toward.x + velocity.y * toward.y);
    this.#aim = POND_CENTRE + slope * TOUCHING_DEPTH;
  }

  /** The server finds a Colyseus hippo's catches. A JSON hippo reports its own. */
  claimIfTouching(food: SeenFood): boolean {
    if (this.client.protocol !== "json" || squareDistance(this.#place, food) >= CLAIM_DISTANCE) return false;
    send(this.client, "FRUIT_EATEN_BY_PLAYER", { isCorrect: true, allowPenalty: true });
    send(this.client, "FRUIT_EATEN", { instanceId: food.instanceId });
    return true;
  }

  #nextPlace(moves: number, spell: number): number {
    if (this.steering === "sweep") return POND_CENTRE + SWEEP.reach * Math.sin(moves / SWEEP.movesPerRadian);
    if (this.steering === "dash") return (spell % 2 === 0 ? POND_SIZE - 1 : 1) + Math.sin(moves);
    this.#chased += Math.min(Math.max(this.#aim - this.#chased, -CHASE_STRIDE), CHASE_STRIDE);
    return this.#chased + ((moves % FIDGET.moves) - FIDGET.moves / 2) * FIDGET.stride;
  }
}
