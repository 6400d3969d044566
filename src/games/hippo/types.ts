import type { GameTypes } from "../../session/Game.ts";
import type { Round } from "../../session/Round.ts";
import type { Seat } from "../../session/Seat.ts";
import type { Session } from "../../session/Session.ts";
import type { HiddenInRound, HiddenInSeat, HiddenInSession } from "./hidden.ts";
import type { hippoMessages } from "./messages.ts";
import type { HippoState } from "./state.ts";
import type { CoreWord, Verb, WordId } from "./vocabulary.ts";

export interface HippoGame extends GameTypes {
  state: HippoState;
  messages: typeof hippoMessages;
  event: HippoEvent;
  hiddenInSession: HiddenInSession;
  hiddenInSeat: HiddenInSeat;
  hiddenInRound: HiddenInRound;
}

export type HippoSession = Session<HippoGame>;
export type HippoSeat = Seat<HippoGame>;
export type HippoRound = Round<HippoGame>;

/** What the pond's rules announce, each after the state has changed. */
type HippoEvent =
  | { type: "edges" }
  /** No seat: the session's creator, who has not joined. */
  | { type: "pick"; seat: HippoSeat | undefined; foodId: WordId; verb: Verb | null; repeated?: true }
  | { type: "word"; seat: HippoSeat; word: CoreWord }
  /** The first wave's food has become the target. */
  | { type: "target" }
  | { type: "wave"; wave: number; foodId: WordId; angle: number }
  | { type: "eaten"; instanceId: string }
  /** The catch of a `trusted` hippo names no food. */
  | { type: "catch"; seat: HippoSeat; food?: CaughtFood; correct: boolean; points: number; score: number }
  | { type: "effect"; seat: HippoSeat; verb: Verb }
  /** Nobody has steered this hippo since that time. */
  | { type: "idle"; seat: HippoSeat; sinceMs: number }
  /** Somebody steers it again, or it leaves the pond. */
  | { type: "active"; seat: HippoSeat };

export interface CaughtFood {
  instanceId: string;
  foodId: WordId;
}
