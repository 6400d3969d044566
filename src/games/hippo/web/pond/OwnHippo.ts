import type { ClientMessages, Frame } from "../../messages.ts";
import {
  alongEdge,
  hippoPosition,
  MAX_FRAME_DELAY_MS,
  PATCH_DELAY_MS,
  overlap,
  type Point,
} from "../../pond.ts";
import type { HippoState, Player } from "../../state.ts";
import { SEND_EVERY_MS, Steering } from "./Steering.ts";

/** After a longer gap the tab was hidden, and nobody was steering. */
const LONGEST_FRAME_MS = 250;
/** A hippo that stands still sends a frame this often, so that the server knows to wait for its frames. */
const HEARTBEAT_MS = 1000;
/** The server tells the time each second. With no word for longer, the picture waits for it. */
const MOST_AHEAD_MS = 1000 + PATCH_DELAY_MS;
/** A swallowed food that the server has not taken away after this long was not granted, and is drawn again. */
const SWALLOWED_MS = 2 * MAX_FRAME_DELAY_MS;
const MOST_FRAMES_IN_MESSAGE = 24;

/** What to draw in one frame. */
export interface Scene {
  elapsedMs: number;
  place: Point;
  shows(instanceId: string): boolean;
}

/**
 * The child's hippo, on the round's clock as this page has it. It swallows a food the moment that it touches one,
 * and tells the server what it showed, which the rules' frames.ts then checks.
 */
export class OwnHippo {
  readonly steering = new Steering((goal) => {
    this.#goal = goal;
    this.#isDue = true;
  });
  /** Set it whenever a person does something. A sweep goes on without anybody. */
  byHand = false;

  #goal?: Point;
  #isDue = false;
  #frames: Frame[] = [];
  /** The latest frame, if it was left out because it showed nothing new. */
  #leftOut?: Frame;
  #along = NaN;
  #elapsedMs = 0;
  #sentAtMs = -Infinity;
  #roundId = "";
  /** A page that comes into a running round knows the time only to a second, until the server's next report. */
  #roughTimeMs?: number;
  readonly #swallowedAt = new Map<string, number>();

  constructor(private readonly send: (move: ClientMessages["PLAYER_MOVE"]) => void) {}

  /** `hippo` is the server's last word on this hippo. */
  advance(state: HippoState, hippo: Player, clockMs: number, online: boolean): Scene {
    const { phase, timer, options, round, foods } = state;
    const isTicking = phase === "playing" && !timer.standing;
    const nowMs = Math.floor(Math.min(clockMs, timer.elapsedMs + MOST_AHEAD_MS, options.roundSeconds * 1000));
    if (!online || round.id !== this.#roundId) {
      this.#startAnew(nowMs);
      this.#roundId = online ? round.id : "";
      this.#roughTimeMs = online && isTicking ? timer.elapsedMs : undefined;
    } else if (nowMs - this.#elapsedMs > MAX_FRAME_DELAY_MS && this.#roughTimeMs === undefined) {
      this.#startAnew(nowMs);
    }
    if (!isTicking || timer.elapsedMs !== this.#roughTimeMs) this.#roughTimeMs = undefined;

    // The picture never runs backwards: where the clock is set back, it waits.
    const ms = Math.max(nowMs - this.#elapsedMs, 0);
    const elapsedMs = (this.#elapsedMs += ms);
    const isRunning = online && (isTicking || ms > 0);
    const steered = this.steering.advance(Math.min(ms, LONGEST_FRAME_MS), hippo, isRunning);
    for (const [id, atMs] of this.#swallowedAt)
      if (elapsedMs - atMs > SWALLOWED_MS) this.#swallowedAt.delete(id);
    const shows = (id: string) => this.#roughTimeMs === undefined && !this.#swallowedAt.has(id);
    const { edge, effect } = hippo;
    if (edge === "" || !online) return { elapsedMs, place: steered, shows };

    const along = alongEdge(edge, steered);
    const place = hippoPosition(edge, along, effect);
    const touched = [...foods.entries()]
      .filter(([id, food]) => shows(id) && overlap({ ...place, effect }, food, elapsedMs) > 0)
      .map(([id]) => id);
    for (const id of touched) this.#swallowedAt.set(id, elapsedMs);
    this.#report(touched.length > 0 ? [elapsedMs, along, touched] : [elapsedMs, along], place, isTicking);
    return { elapsedMs, place, shows };
  }

  /** Takes the server's place for the hippo, which has moved without this page after a gap or in a new round. */
  #startAnew(elapsedMs: number): void {
    this.steering.giveWay();
    this.#elapsedMs = elapsedMs;
    this.#goal = this.#leftOut = undefined;
    this.#frames = [];
    this.#sentAtMs = -Infinity;
    this.#swallowedAt.clear();
  }

  #report(frame: Frame, place: Point, isTicking: boolean): void {
    const [atMs, along, touched] = frame;
    const sinceSentMs = atMs - this.#sentAtMs;
    const hasStopped = !isTicking && sinceSentMs > 0;
    const isUrgent = this.#isDue || touched !== undefined || hasStopped || sinceSentMs >= HEARTBEAT_MS;
    if (isUrgent || along !== this.#along) {
      // The frame before it says until when the hippo stood still.
      this.#frames.push(...(this.#leftOut ? [this.#leftOut] : []), frame);
      this.#leftOut = undefined;
    } else {
      this.#leftOut = frame;
    }
    this.#along = along;

    const { length } = this.#frames;
    if (!isUrgent && length < MOST_FRAMES_IN_MESSAGE && (length === 0 || sinceSentMs < SEND_EVERY_MS)) return;
    this.send({ ...(this.#goal ?? place), frames: this.#frames, byHand: this.byHand });
    this.#frames = [];
    this.#sentAtMs = atMs;
    this.#isDue = this.byHand = false;
  }
}
