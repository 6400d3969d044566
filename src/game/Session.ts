import { FOOD_IDS, type FoodId } from "../protocol/vocabulary.ts";
import type { GameEvent } from "./events.ts";
import type { Round } from "./Round.ts";
import type { Control, Seat } from "./Seat.ts";
import { HippoState } from "./state.ts";

/** All that the rules take from outside, besides commands and time. */
export interface SessionWorld {
  nextRound(): { id: string; seed: number };
  emit(event: GameEvent): void;
}

export interface Recovery {
  /** Whether the round goes on when the wait is over. */
  resume: boolean;
  anyoneBack: boolean;
  leftMs: number;
}

/** The state tree, and beside it what clients must not see. The files around this one hold the rules. */
export class Session {
  readonly state = new HippoState();
  /** In joining order. */
  readonly seats: Seat[] = [];
  round: Round | null = null;

  /** Picked foods that wait for a wave, oldest first. */
  queue: FoodId[] = [];
  /** False while the target is only the first wave's food. */
  targetWasPicked = false;
  /** Names of the hippos that have used the armed verb. */
  readonly verbSpentBy = new Set<string>();

  everJoined = false;
  everPlayed = false;
  /** How the latest presenter was connected. */
  hostControl: Control | null = null;
  /** Set while a lobby that has never played waits for its presenter. */
  hostGraceLeftMs: number | null = null;
  /** Since anyone sent anything. */
  quietMs = 0;
  recovery: Recovery | null = null;
  closed = false;

  constructor(
    readonly world: SessionWorld,
    roundSeconds: number,
  ) {
    const { options, timer, players, scores } = this.state;
    options.roundSeconds = roundSeconds;
    options.foods.push(...FOOD_IDS);
    timer.secondsLeft = roundSeconds;
    // MapSchema indexes its keys in a plain object, where a name such as "constructor" is already taken.
    for (const byName of [players, scores]) Object.setPrototypeOf(byName._collectionIndexes, null);
  }

  emit(event: GameEvent): void {
    this.world.emit(event);
  }

  seatNamed(userId: string): Seat | undefined {
    return this.seats.find((seat) => seat.userId === userId);
  }

  get presenter(): Seat | undefined {
    return this.seats.find((seat) => seat.role === "Presenter");
  }

  get hippos(): Seat[] {
    return this.seats.filter((seat) => seat.role === "Hippo Player");
  }

  get people(): Seat[] {
    return this.seats.filter((seat) => !seat.isBot);
  }
}
