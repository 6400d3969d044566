import type { ClosingReason } from "../protocol/announcements.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Control } from "../session/Seat.ts";
import type { Session } from "../session/Session.ts";

/** One person's connection to a room, over either protocol. */
export interface Link {
  readonly control: Control;
  readonly isOpen: boolean;
  answersPing(): Promise<boolean>;
  /** Its seat is no longer its own, or the session is over. */
  dismiss(reason: ClosingReason): void;
}

/**
 * Unless it is `closed`, the session goes on elsewhere, later or as another game. One that is `lost` has already gone on
 * without this process, so what happened here since the last step does not count.
 */
export type StopReason = "closed" | "suspended" | "switched" | "lost";

/** Follows a room without changing it. */
export interface Watcher<Event = SessionEvent> {
  onEvent?(event: Event): void;
  /** Once a step. True asks for another, even if the room has nothing to do. */
  onStep?(): boolean;
  /** The session is about to stop, and to go on as this one of another game. */
  onSwitch?(next: Session): void;
  onStop(why: StopReason): void;
}
