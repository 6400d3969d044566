import type { GameTypes } from "../../session/Game.ts";
import type { Round } from "../../session/Round.ts";
import type { Seat } from "../../session/Seat.ts";
import type { Session } from "../../session/Session.ts";
import type { HiddenInRound, HiddenInSeat, HiddenInSession } from "./hidden.ts";
import type { hippoMessages } from "./messages.ts";
import type { HippoState } from "./state.ts";
import type { FoodId, Verb } from "./vocabulary.ts";

export interface Hippo extends GameTypes {
  state: HippoState;
  messages: typeof hippoMessages;
  event: HippoEvent;
  hiddenInSession: HiddenInSession;
  hiddenInSeat: HiddenInSeat;
  hiddenInRound: HiddenInRound;
}

export type HippoSession = Session<Hippo>;
export type HippoSeat = Seat<Hippo>;
export type RunningRound = Round<Hippo>;

/** What the pond's rules announce, each after the state has changed. */
type HippoEvent =
  | { type: "edges" }
  /** No seat: the session's creator, who has not joined. */
  | { type: "pick"; seat: HippoSeat | undefined; foodId: FoodId; verb: Verb | null }
  /** The first wave's food has become the target. */
  | { type: "target" }
  | { type: "wave"; wave: number; foodId: FoodId; angle: number }
  | { type: "eaten"; instanceId: string }
  /** A believed catch names no food. */
  | { type: "catch"; seat: HippoSeat; food?: CaughtFood; correct: boolean; points: number; score: number }
  | { type: "effect"; seat: HippoSeat; verb: Verb };

export interface CaughtFood {
  instanceId: string;
  foodId: FoodId;
}
