import type { SessionState } from "../../src/session/state.ts";
import type { Client, Entry, Person, Screen } from "../clients/Client.ts";
import type { Observations } from "../play/Observations.ts";
import type { Habits, People } from "../play/people.ts";

/** What the bots of one room do in one round. */
export interface Lesson {
  /** Sends what starts the round. It is left out for a round that is already running. */
  start(seconds: number): void;
  /** Comes every `TICK_MS`. */
  tick?(ticks: number): void;
  /** What the bots do with what a watching client shows. */
  screenOf?(client: Client): Pick<Screen, "onStep" | "onPick">;
}

/** All that the load test, the benchmark and the stress test know of a game. */
export interface BotGame {
  /** The one who opens the room comes first. */
  people: Person[];
  /** Whether a round lasts as long as it is asked to. */
  isTimed: boolean;
  /** Whether its clients get frames at a steady rate, so that the gaps between them say something. */
  hasSteps: boolean;
  enter(person: Person, entry: Entry): Promise<Client>;
  lesson(people: People, habits: Habits, seen: Observations): Lesson;
}

/** Bots act 25 times a second. */
export const TICK_MS = 40;

/** The state that a watching Colyseus client has. */
export function stateOf<State extends SessionState>({ state }: Client, Kind: new () => State): State {
  if (state instanceof Kind) return state;
  throw new Error("This client does not have the game's state");
}
