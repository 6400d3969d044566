import type { RoundPlayer } from "../protocol/history.ts";
import type { Food } from "./state.ts";

export interface FoodMemory {
  food: Food;
  goneAtMs: number;
  eaten: boolean;
}

/** What clients must not see of the running round. */
export class Round {
  elapsedMs = 0;
  wavesLaunched = 0;
  /** How long the end has waited for a last claim. */
  overtimeMs = 0;
  /** Everyone who has held a playing seat, by name. */
  readonly roster = new Map<string, RoundPlayer<"Hippo Player" | "AAC User">>();
  /** The latest foods to go, by instance id, since a claim arrives late. */
  readonly goneFoods = new Map<string, FoodMemory>();
  /** When a pick last took an armed `grow` away. */
  growReplacedAtMs = -Infinity;
  /** Verified claims that wait for the end of a pause: the claimant, by instance id. */
  readonly pausedClaims = new Map<string, string>();

  constructor(readonly seed: number) {}
}
