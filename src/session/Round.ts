import type { RoundPlayer } from "../protocol/history.ts";
import type { GameTypes } from "./Game.ts";

/** What clients must not see of the running round. */
export class Round<T extends GameTypes = GameTypes> {
  /** Play time. It stands still during a pause. */
  elapsedMs = 0;
  countdownLeftMs = 0;
  /** How long the end has been delayed since the time was up. */
  overtimeMs = 0;
  /** Everyone who has held a playing seat, by name. */
  readonly roster = new Map<string, RoundPlayer>();

  constructor(
    readonly seed: number,
    readonly hidden: T["hiddenInRound"],
  ) {}
}
