import type { GameTypes } from "../../session/Game.ts";
import type { Round } from "../../session/Round.ts";
import type { Seat } from "../../session/Seat.ts";
import type { Session } from "../../session/Session.ts";
import type { HiddenInRound, HiddenInSeat, HiddenInSession } from "./hidden.ts";
import type { snakeMessages } from "./messages.ts";
import type { SnakeState } from "./state.ts";
import type { CrashCause } from "./vocabulary.ts";

export interface SnakeGame extends GameTypes {
  state: SnakeState;
  messages: typeof snakeMessages;
  event: SnakeEvent;
  hiddenInSession: HiddenInSession;
  hiddenInSeat: HiddenInSeat;
  hiddenInRound: HiddenInRound;
}

export type SnakeSession = Session<SnakeGame>;
export type SnakeSeat = Seat<SnakeGame>;
export type SnakeRound = Round<SnakeGame>;

/** What Snake's rules announce, each after the state has changed. A `body` is the snake as it last lay, tail first. */
type SnakeEvent =
  | { type: "eat"; seat: SnakeSeat; length: number; score: number }
  | { type: "crash"; seat: SnakeSeat; body: number[]; cause: CrashCause }
  /** A snake with help has had no way out for too long. */
  | { type: "trapped"; seat: SnakeSeat; body: number[] }
  /** Only in a duel: its player has dropped, and is out. */
  | { type: "forfeit"; seat: SnakeSeat; body: number[] }
  /** Only in a duel: it follows the move's other events, and comes before the round's `end`. */
  | { type: "move" };
