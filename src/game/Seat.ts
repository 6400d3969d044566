import type { Edge, Role } from "../protocol/vocabulary.ts";
import { POND_CENTRE } from "./pond.ts";
import { Player } from "./state.ts";

/**
 * Who moves a seat's hippo and finds its catches.
 * - `steered` and `bot` say where they want to be; the rules do the rest.
 * - `reported` moves by itself and claims its catches, which the rules verify.
 * - `trusted` is the same, but believed.
 */
export const CONTROLS = ["steered", "bot", "reported", "trusted"] as const;
export type Control = (typeof CONTROLS)[number];

/** One person or bot in a session: their public `player`, and what clients must not see. */
export class Seat {
  player = new Player();
  /** The digest of the token that wins this seat back. */
  key: string | null = null;
  /** Set while the seat is held for someone who has dropped. */
  holdLeftMs: number | null = null;
  /** Whether a restored session is still waiting for this person. */
  awaited = false;
  /** The edge that this person asked for. It comes back to them in later rounds. */
  chosenEdge: Edge | null = null;
  hippo = new HippoMotion();

  constructor(
    public userId: string,
    public control: Control,
  ) {}

  get role(): Role {
    return this.player.role;
  }

  get isBot(): boolean {
    return this.control === "bot";
  }

  get plays(): boolean {
    return this.role === "Hippo Player" || this.role === "AAC User";
  }

  get movesItself(): boolean {
    return this.control === "reported" || this.control === "trusted";
  }
}

/** Places are along the hippo's edge, and times on the round's clock. */
export class HippoMotion {
  /** Where it wants to be or, if it moves itself, where it last said it was. */
  goal = POND_CENTRE;
  effectEndsAtMs = 0;

  // The rest is what a hippo that moves itself may have done without saying so.
  recentPlaces: number[] = [];
  movedAtMs = 0;
  /** It has jumped to mid-edge and reported no move since. */
  snapped = false;
  maybeMidEdgeUntilMs = 0;
  maybeGrownUntilMs = 0;
}
