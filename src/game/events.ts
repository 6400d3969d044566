import type { ClosingReason } from "../protocol/moments.ts";
import type { FoodId, Verb } from "../protocol/vocabulary.ts";
import type { Round } from "./Round.ts";
import type { Seat } from "./Seat.ts";

/** What the rules announce. Each comes after the state has changed, except where it says otherwise. */
export type GameEvent =
  /** A new seat, or a new role or name for an old one. */
  | { type: "join"; seat: Seat }
  | { type: "drop"; seat: Seat }
  | { type: "return"; seat: Seat }
  | { type: "leave"; seat: Seat }
  | { type: "colors" }
  | { type: "edges" }
  | { type: "start"; round: Round }
  | { type: "pause" }
  | { type: "resume" }
  | { type: "restore" }
  | { type: "second"; secondsLeft: number }
  /** It comes before the pond and, on a reset, the scores are wiped. */
  | { type: "end"; round: Round; finished: boolean }
  | { type: "reset" }
  /** No seat: the session's creator, who has not joined. */
  | { type: "pick"; seat: Seat | undefined; foodId: FoodId; verb: Verb | null }
  /** The first wave's food has become the target. */
  | { type: "target" }
  | { type: "wave"; wave: number; foodId: FoodId; angle: number }
  | { type: "eaten"; instanceId: string }
  /** A believed catch names no food. */
  | { type: "catch"; seat: Seat; food?: CaughtFood; correct: boolean; points: number; score: number }
  | { type: "effect"; seat: Seat; verb: Verb }
  | { type: "close"; reason: ClosingReason };

export interface CaughtFood {
  instanceId: string;
  foodId: FoodId;
}
