import type { Command } from "../../protocol/commands.ts";
import type { GameTypes } from "../../session/Game.ts";
import type { Round } from "../../session/Round.ts";
import type { Seat } from "../../session/Seat.ts";
import type { Session } from "../../session/Session.ts";
import type { HiddenInRound, HiddenInSeat } from "./hidden.ts";
import type { guessMessages } from "./messages.ts";
import type { GuessState } from "./state.ts";
import type { Activity, Side } from "./vocabulary.ts";

export interface GuessGame extends GameTypes {
  state: GuessState;
  messages: typeof guessMessages;
  event: GuessEvent;
  hiddenInSeat: HiddenInSeat;
  hiddenInRound: HiddenInRound;
}

export type GuessSession = Session<GuessGame>;
export type GuessSeat = Seat<GuessGame>;
export type GuessRound = Round<GuessGame>;
export type GuessCommand = Command<GuessGame["messages"]>;

/** What one player got. An owner or an impostor may have left by then, so it has their name and not their seat. */
export interface Outcome {
  cardNumber: number;
  userId: string;
  points: number;
  score: number;
}

/** What the rules announce. Only the log hears of it, since clients see all they may in the state. */
type GuessEvent =
  | { type: "card"; cardNumber: number; card: Activity }
  | { type: "skip"; cardNumber: number }
  | ({ type: "owner" | "impostor" } & Outcome)
  /** A vote that counts for nothing is neither right nor wrong. */
  | ({ type: "vote"; targetUserId: string; correct?: boolean } & Outcome)
  | ({ type: "call"; choice: Side; correct: boolean } & Outcome);
