import { HIPPO_SPEED, hippoPosition, hippoShape, POND_CENTRE, POND_SIZE, type Point } from "../../pond.ts";
import type { Player } from "../../state.ts";
import { turnedBack, turnedTo } from "./turning.ts";

/** Pixels a second while a key or button is held. Top speed would cross the pond before a child could let go. */
const HELD_SPEED = 480;
/** One press of Left or Right that cannot be held: by dwell, keyboard or screen reader. */
export const STEP = 100;
export const SEND_EVERY_MS = 40;
/** Once the hippo has stood for this long the server has caught up, and its place for the hippo counts again. */
const SETTLED_MS = 1000;

export type SteeredHippo = Pick<Player, "x" | "y" | "edge" | "effect">;

/**
 * The child's own hippo, moved at once by the server's rule while its goal is on the way there.
 * Places are as the child sees them: 0 is their left.
 */
export class Steering {
  /** From -1 (left) to 1 (right), while something is held. */
  tilt = 0;
  /** Pixels a second; 0 when the hippo is not sweeping. */
  sweepSpeed = 0;

  #place = POND_CENTRE;
  #goal = POND_CENTRE;
  #sweepDirection = 1;
  #sentGoal = POND_CENTRE;
  #sinceSentMs = Infinity;
  #stoodMs = 0;
  #edge = "";

  constructor(private readonly send: (goal: Point) => void) {}

  get place(): number {
    return this.#place;
  }

  goTo(place: number): void {
    this.#goal = place;
  }

  step(direction: number): void {
    this.#goal += direction * STEP;
  }

  /** The next frame starts from where the server has the hippo. */
  giveWay(): void {
    this.#edge = "";
  }

  /** Moves on by one frame. `hippo` is the server's last word; `running` is false in a pause or without a link. */
  advance(ms: number, hippo: SteeredHippo, running: boolean): Point {
    const { edge, effect } = hippo;
    if (edge === "") return hippo;
    const { inset } = hippoShape(effect);
    const held = !running || effect === "freeze";
    const confirmed = turnedTo(edge, hippo).x;
    const seconds = ms / 1000;

    this.#sinceSentMs += ms;
    if (edge !== this.#edge) this.#place = this.#goal = this.#sentGoal = confirmed;
    this.#edge = edge;

    if (held) this.#goal = this.#place;
    else {
      const settled =
        this.#stoodMs > SETTLED_MS && this.#place === this.#goal && this.#goal === this.#sentGoal;
      if (settled) this.#goal = this.#sentGoal = confirmed;
      this.#goal += (this.tilt * HELD_SPEED + this.#sweepDirection * this.sweepSpeed) * seconds;
      if (this.#goal <= inset) this.#sweepDirection = 1;
      if (this.#goal >= POND_SIZE - inset) this.#sweepDirection = -1;
    }
    this.#goal = Math.min(Math.max(this.#goal, inset), POND_SIZE - inset);

    const gap = this.#goal - this.#place;
    this.#stoodMs = gap === 0 ? this.#stoodMs + ms : 0;
    const stride = HIPPO_SPEED * seconds;
    this.#place = Math.abs(gap) <= stride ? this.#goal : this.#place + Math.sign(gap) * stride;

    if (running && this.#goal !== this.#sentGoal && this.#sinceSentMs >= SEND_EVERY_MS) {
      this.send(turnedBack(edge, hippoPosition("bottom", this.#goal, effect)));
      this.#sentGoal = this.#goal;
      this.#sinceSentMs = 0;
    }
    return turnedBack(edge, { x: this.#place, y: POND_SIZE - inset });
  }
}
