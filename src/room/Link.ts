import type { GameEvent } from "../game/events.ts";
import type { Control } from "../game/Seat.ts";
import type { ClosingReason } from "../protocol/moments.ts";

/** One person's connection to a room, over either protocol. */
export interface Link {
  readonly control: Control;
  readonly isOpen: boolean;
  answersPing(): Promise<boolean>;
  /** Its seat is no longer its own, or the session is over. */
  dismiss(reason: ClosingReason): void;
}

/**
 * Unless it is `closed`, the session goes on elsewhere or later. One that is `lost` has already gone on
 * without this process, so what happened here since the last step does not count.
 */
export type StopReason = "closed" | "suspended" | "lost";

/** Follows a room without changing it. */
export interface Watcher {
  onEvent?(event: GameEvent): void;
  /** Once a step. True asks for another, even if the room has nothing to do. */
  onBeat?(): boolean;
  onStop(why: StopReason): void;
}
