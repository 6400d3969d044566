import type { Role } from "../protocol/vocabulary.ts";
import type { Game, GameTypes, PlayingRole } from "./Game.ts";

/**
 * How a seat is played.
 * - `steered`: by a Colyseus client, which says what it wants, and the rules do the rest. A `bot` does the same.
 * - `reported`: by an old page on the bridge, which plays by itself and says what happened. The rules check that.
 * - `trusted`: the same, but it is believed.
 */
export const CONTROLS = ["steered", "bot", "reported", "trusted"] as const;
export type Control = (typeof CONTROLS)[number];

/** Whether it is an old page, which came by way of the bridge. */
export function isLegacy(control: Control | null): boolean {
  return control === "reported" || control === "trusted";
}

/** Who sends a command: a seat or, without one, the session's creator. */
export type Actor<T extends GameTypes = GameTypes> = Seat<T> | undefined;

type PlayerOf<T extends GameTypes> = NonNullable<ReturnType<T["state"]["players"]["get"]>>;

/** One person or bot in a session: their public `player`, and what clients must not see. */
export class Seat<T extends GameTypes = GameTypes> {
  /** The digest of the token that wins this seat back. */
  key: string | null = null;
  /** Set while the seat is held for someone who has dropped. */
  holdLeftMs: number | null = null;
  /** Whether a restored session is still waiting for this person. */
  awaited = false;
  /** The digest of the key with which this person's own device speaks. */
  talkerKey: string | null = null;
  /** Whether this person has shown the session's class key. */
  ownsClass = false;
  /** The value of `Session.seatings` when they got their playing role. The lowest has sat longest. */
  seatingNumber = 0;
  /** The host has set the role, so the next join, whose client may not know that, does not change it. */
  hasAssignedRole = false;
  /** The host has decided something about this person while they were offline. */
  missedDecision = false;
  /** The names that the host has replaced, which still lead here. */
  formerNames: string[] = [];
  /** The role in which this person left each other game, by its name. */
  formerRoles: Record<string, Role> = {};
  /** On the clock of `Session.uptimeMs`. */
  reactedAtMs: number[] = [];
  readonly hidden: T["hiddenInSeat"];
  readonly #playingRoles: Game["roles"];

  constructor(
    game: Game,
    public userId: string,
    public control: Control,
    public player: PlayerOf<T>,
  ) {
    this.hidden = game.hiddenInSeat?.create() ?? {};
    this.#playingRoles = game.roles;
  }

  get role(): Role {
    return this.player.role;
  }

  /** Nothing for the presenter, a spectator, and someone who has not chosen yet. */
  get playingRole(): PlayingRole | undefined {
    return this.#playingRoles[this.role];
  }

  get plays(): boolean {
    return this.playingRole !== undefined;
  }

  get isBot(): boolean {
    return this.control === "bot";
  }

  get isLegacy(): boolean {
    return isLegacy(this.control);
  }
}
