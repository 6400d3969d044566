import type { ClosingReason } from "../protocol/announcements.ts";
import type { Reaction } from "../protocol/vocabulary.ts";
import type { GameTypes } from "./Game.ts";
import type { Round } from "./Round.ts";
import type { Seat } from "./Seat.ts";

/** What the session announces. Each comes after the state has changed, except where it says otherwise. */
export type SessionEvent<T extends GameTypes = GameTypes> =
  /** A new seat, or a new role or name for an old one. */
  | { type: "join"; seat: Seat<T> }
  | { type: "drop"; seat: Seat<T> }
  | { type: "return"; seat: Seat<T> }
  | { type: "leave"; seat: Seat<T> }
  /** The host has given the seat another name. It follows the `join` of that name. */
  | { type: "renamed"; seat: Seat<T> }
  | { type: "colors" }
  | { type: "reaction"; seat: Seat<T>; emoji: Reaction }
  /** The host has asked for another game. Nothing has changed yet. */
  | { type: "switch"; game: string }
  | { type: "start"; round: Round<T> }
  | { type: "pause" }
  | { type: "resume" }
  | { type: "restore" }
  | { type: "second"; secondsLeft: number }
  /** It comes before the game clears its field and before a reset wipes the scores. */
  | { type: "end"; round: Round<T>; finished: boolean }
  | { type: "reset" }
  | { type: "close"; reason: ClosingReason };

/** Shared code is handed a game's own events too, and passes over them. */
export type GameEvent<T extends GameTypes> = SessionEvent<T> | T["event"];
