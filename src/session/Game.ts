import type { Ref } from "@colyseus/schema";
import type { z } from "zod";
import type { Announcement } from "../protocol/announcements.ts";
import type { Command, MessageTable, SessionMessages } from "../protocol/commands.ts";
import type { Role } from "../protocol/vocabulary.ts";
import type { GameEvent } from "./events.ts";
import type { LogLine } from "./logLines.ts";
import type { Round } from "./Round.ts";
import type { Actor, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import type { SessionState } from "./state.ts";

/** The types that make one game differ from another. A game extends this, and names those that it has. */
export interface GameTypes {
  state: SessionState;
  messages: MessageTable;
  event: { type: string };
  /** What the game keeps beside the state, where no client sees it. */
  hiddenInSession: object;
  hiddenInSeat: object;
  hiddenInRound: object;
}

export interface PlayingRole {
  seats: number;
  hasScore: boolean;
  /** Whoever chooses no colour is given one. All such roles together may have at most 8 seats. */
  needsColor?: boolean;
}

export interface HiddenData<Data> {
  create(): Data;
  /** The fields that survive a restart. One that is added after a release needs a default, which must then stay. */
  saved: z.ZodObject & z.ZodType<Partial<Data>>;
}

/** What a message does. It throws a `Refusal` before it changes anything. */
export type Rule<T extends GameTypes, Payload> = (
  session: Session<T>,
  actor: Actor<T>,
  payload: Payload,
) => void;

type RulesFor<T extends GameTypes> = {
  [Type in keyof T["messages"]]: Rule<T, z.output<T["messages"][Type]>>;
};
type Rules<T extends GameTypes> = Partial<RulesFor<T>> & Omit<RulesFor<T>, keyof SessionMessages>;

/** A game is one object of plain functions. They do no I/O, and are given their time and their random seed. */
export interface Game<T extends GameTypes = GameTypes> {
  /** The name of its room. */
  name: string;
  State: new () => T["state"];
  /** Its playing roles. After a switch from another game, people are seated in the first. */
  roles: Record<Role, PlayingRole>;
  /** Every message that its room takes: `sessionMessages`, and its own. */
  messages: T["messages"];
  /** A rule for each of its own messages, and for any of the session's that it handles in its own way. */
  rules: Rules<T>;
  hiddenInSession?: HiddenData<T["hiddenInSession"]>;
  hiddenInSeat?: HiddenData<T["hiddenInSeat"]>;
  hiddenInRound?: HiddenData<T["hiddenInRound"]>;

  /** Plays the 50 ms by which the round's clock has just advanced. It may call `endRound`. */
  step(session: Session<T>, round: Round<T>): void;
  /** What a bot sends at this step, if anything. */
  botCommand(session: Session<T>, round: Round<T>, bot: Seat<T>): Command<T["messages"]> | undefined;
  /** False for a round that only the game ends. Otherwise a round lasts `options.roundSeconds`. */
  isTimed?(state: T["state"]): boolean;
  /** While this is true the clock stands and `step` is not called. Bots still act. */
  holdsClock?(session: Session<T>, round: Round<T>): boolean;
  /** Whether a round whose time is up must wait another step for a late message. */
  delaysEnd?(session: Session<T>, round: Round<T>): boolean;

  /** The seat has taken a playing role. */
  onSit?(session: Session<T>, seat: Seat<T>): void;
  /** The seat is about to give up its playing role, or to leave. */
  onStand?(session: Session<T>, seat: Seat<T>): void;
  onRename?(session: Session<T>, seat: Seat<T>, formerName: string): void;
  /** Somebody has dropped, or is back. */
  onConnectionChange?(session: Session<T>): void;
  /** A new connection has taken the seat. */
  onTakeOver?(session: Session<T>, seat: Seat<T>): void;
  /** The session no longer keeps a score under this name. */
  onForget?(session: Session<T>, userId: string): void;
  /** This child's data is being erased, and their seat is gone. Their name must be nowhere in the state or hidden data. */
  onErase?(session: Session<T>, userId: string): void;
  /** Throws a `Refusal` if a round cannot start. */
  checkStart?(session: Session<T>): void;
  onStart?(session: Session<T>, round: Round<T>): void;
  onResume?(session: Session<T>, round: Round<T>): void;
  /** The host is about to end the round early, which is the last chance to score what is pending. */
  beforeEarlyEnd?(session: Session<T>, round: Round<T>): void;
  /** The round is over, and has been recorded. */
  onEnd?(session: Session<T>): void;
  onReset?(session: Session<T>): void;
  /** `state.words` has been set, or has come along from another game. */
  onWords?(session: Session<T>): void;
  /** The session has been filled from a snapshot. It throws if that makes no sense to the game. */
  onRestore?(session: Session<T>): void;

  /** What this seat means by a sentence from their own device, if it means anything now. */
  commandForSentence?(
    session: Session<T>,
    seat: Seat<T>,
    sentence: string,
  ): Command<T["messages"]> | undefined;
  /** While this is true, what changes in a running round waits for a later step's patch. */
  holdsPatch?(round: Round<T>): boolean;
  /** The objects whose `view()` fields this seat may see. */
  viewOf?(session: Session<T>, seat: Seat<T>): Ref[];
  /** What Colyseus clients are told of an event, besides what their state shows. */
  announcementOf?(event: GameEvent<T>): Announcement | undefined;
  /** What the round's log keeps of an event, after the line that the session writes for its own. */
  logLinesOf?(event: GameEvent<T>, session: Session<T>): LogLine[];
  /** The round's mode and options, as they are recorded. By default that is `state.options`. */
  setupOf?(state: T["state"]): { mode: string; options: Record<string, unknown> };
  /** Turns a stored session of this game from an older format into today's. Any other gives nothing. */
  upgradeSnapshot?(stored: unknown): unknown;
}

/** Forgets a game's own types. Shared code hands a game only its own sessions, which the compiler cannot know. */
export function asAnyGame(game: Pick<Game, "name" | "roles">): Game {
  return game as Game;
}
