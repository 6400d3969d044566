import type { AccountStore } from "../../../store/accounts/contract.ts";
import { snakeGame } from "../game.ts";
import type { Direction } from "../vocabulary.ts";
import type { Frame } from "./frames.ts";

/** A contestant's place in a game, which runs on this process or on another. */
export interface Place {
  turn(direction: Direction): void;
  leave(): void;
}

/** Who plays one game. A guest has no account. */
export interface Entry {
  accountId: number | undefined;
  /** The id under which the score will be stored. Two processes may both store it, and it counts once. */
  scoreId: string;
}

/** One player, from their `startGame` to the end of that game. */
export class Contestant {
  place: Place | undefined;
  #stage: "waiting" | "playing" | "done" = "waiting";

  constructor(
    readonly entry: Entry,
    private readonly store: AccountStore,
    private readonly send: (frame: Frame) => void,
  ) {}

  get userID(): string {
    return String(this.entry.accountId ?? "guest");
  }

  get isWaiting(): boolean {
    return this.#stage === "waiting";
  }

  /** False for one who waits on another process. */
  get needsPlace(): boolean {
    return this.isWaiting && !this.place;
  }

  get isPlaying(): boolean {
    return this.#stage === "playing";
  }

  sit(place: Place): void {
    this.place = place;
    this.#stage = "playing";
  }

  show(frame: Frame): void {
    if (this.#stage === "done") return;
    this.#stage = frame.status === "active" ? "playing" : "done";
    this.send(frame);
  }

  leave(): void {
    if (this.#stage === "done") return;
    this.#stage = "done";
    this.place?.leave();
  }

  async saveScore({ players }: Frame): Promise<void> {
    const { accountId, scoreId } = this.entry;
    const points = players.find(({ userID }) => userID === this.userID)?.score;
    if (accountId === undefined || points === undefined) return;
    const endedAt = new Date().toISOString();
    await this.store.addScore({ id: scoreId, accountId, game: snakeGame.name, points, endedAt });
  }
}
