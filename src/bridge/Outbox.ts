import type { GuardedSocket } from "../door/GuardedSocket.ts";
import { BEHIND_BYTES } from "../door/limits.ts";
import { STEP_MS } from "../game/pond.ts";
import type { Frame } from "./encode.ts";

/** More than this would leave a screen over half a second behind. */
const MAX_WAITING = 12;

/**
 * One socket's writes. The original page keeps only the latest frame for its screens, so a frame that they
 * must see goes last in its write, and the next such frame waits for the next step.
 */
export class Outbox {
  readonly #waiting: Frame[] = [];
  #drain: NodeJS.Timeout | undefined;

  constructor(private readonly socket: GuardedSocket) {}

  get isBehind(): boolean {
    return this.socket.bufferedAmount > BEHIND_BYTES;
  }

  get hasWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** For an answer that belongs to no step. */
  sendNow({ bytes }: Frame): void {
    this.socket.writeFrames(bytes);
  }

  /** When too many wait, the oldest goes of those that a later one of its type makes up for. */
  mustSee(frame: Frame): void {
    const waiting = this.#waiting;
    if (waiting.push(frame) <= MAX_WAITING) return;
    const outdated = waiting.findIndex(
      ({ type }, i) => waiting.findLastIndex((later) => later.type === type) > i,
    );
    waiting.splice(outdated, 1);
  }

  /** This step's one write. */
  flush(frames: Buffer): void {
    const last = this.#waiting.shift();
    const all = last ? Buffer.concat([frames, last.bytes]) : frames;
    if (all.length > 0) this.socket.writeFrames(all);
  }

  /** For when no room flushes it any more: what waits still goes out, a step apart. */
  drainAlone(): void {
    if (!this.hasWaiting || this.#drain) return;
    this.#drain = setTimeout(() => {
      this.#drain = undefined;
      this.flush(Buffer.alloc(0));
      this.drainAlone();
    }, STEP_MS);
  }
}
