import type { Role } from "../protocol/vocabulary.ts";
import type { GameEvent } from "./events.ts";
import { asAnyGame, type Game, type GameTypes } from "./Game.ts";
import type { Round } from "./Round.ts";
import type { Control, Seat } from "./Seat.ts";
import { allowAnyKey } from "./stateTree.ts";

/** All that the rules take from outside, besides commands and the passing of time. */
interface SessionWorld<T extends GameTypes = GameTypes> {
  nextRound(): { id: string; seed: number };
  /** The time of day for a log line, in ISO 8601. No rule depends on it. */
  timestamp(): string;
  emit(event: GameEvent<T>): void;
  /** What is kept of a client's secret. Where it is missing, no secret is taken. */
  digest?(secret: string): string;
  /** The games that the session can switch to. */
  games?: string[];
}

/** A restored session's wait for its people. */
export interface Recovery {
  /** Whether the round goes on when the wait is over. */
  resume: boolean;
  anyoneBack: boolean;
  leftMs: number;
}

/** The state tree, and beside it what clients must not see. The files around this one hold the shared rules. */
export class Session<T extends GameTypes = GameTypes> {
  readonly game: Game;
  readonly hidden: T["hiddenInSession"];
  /** In joining order. */
  readonly seats: Seat<T>[] = [];
  round: Round<T> | null = null;

  everJoined = false;
  everPlayed = false;
  /** How the latest presenter was connected. */
  hostControl: Control | null = null;
  /** Set while a class, or a lobby that has never played, waits for its presenter. */
  hostGraceLeftMs: number | null = null;
  /** The digest of the class key that the session was opened with. */
  classKey: string | null = null;
  /** The keys of removed seats whose people have yet to be told. */
  removedKeys: string[] = [];
  /** How often a playing seat has been taken. */
  seatings = 0;
  /** Real time since the session was opened or restored. */
  uptimeMs = 0;
  /** The time since anyone sent anything. */
  quietMs = 0;
  recovery: Recovery | null = null;
  closed = false;

  constructor(
    game: Game<T>,
    readonly world: SessionWorld<T>,
    readonly state: T["state"] = new game.State(),
  ) {
    this.game = asAnyGame(game);
    this.hidden = game.hiddenInSession?.create() ?? {};
    state.game = game.name;
    state.timer.secondsLeft = this.timeLimit ?? 0;
    allowAnyKey(state);
  }

  emit(event: GameEvent<T>): void {
    this.world.emit(event);
  }

  seatNamed(userId: string): Seat<T> | undefined {
    return this.seats.find((seat) => seat.userId === userId);
  }

  seatsIn(role: Role): Seat<T>[] {
    return this.seats.filter((seat) => seat.role === role);
  }

  get presenter(): Seat<T> | undefined {
    return this.seats.find((seat) => seat.role === "Presenter");
  }

  get people(): Seat<T>[] {
    return this.seats.filter((seat) => !seat.isBot);
  }

  /** In seconds, or nothing if only the game ends a round. */
  get timeLimit(): number | undefined {
    return this.game.isTimed?.(this.state) === false ? undefined : this.state.options.roundSeconds;
  }
}
