import type { FrameWriter } from "../../../door/FrameWriter.ts";
import { STEP_MS } from "../../../protocol/bounds.ts";
import type { HippoSeat } from "../types.ts";
import type { Frame } from "./encode.ts";
import type { StepFrames } from "./StepFrames.ts";

/** More than this would leave a screen over half a second behind. */
const MAX_WAITING = 12;
/** A step for each food of a wave. */
const MAX_STEPS_HELD = 4;

/**
 * What one session sends to one socket. The original page keeps only the latest frame for its screens, so
 * a frame that they must see goes last in its write, and the next such frame waits for the next step.
 */
export class Outbox {
  readonly #waiting: Frame[] = [];
  #stepsHeld = 0;
  #drain: NodeJS.Timeout | undefined;

  constructor(private readonly writer: FrameWriter) {}

  get hasWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  mustSee(frame: Frame): void {
    if (this.#waiting.push(frame) > MAX_WAITING) this.#waiting.splice(leastMissed(this.#waiting), 1);
  }

  /** This step's one write. */
  writeStep(step: StepFrames, seat: HippoSeat | undefined): void {
    const frames = this.writer.isBehind ? step.withoutPositions() : step.seenFrom(seat);
    const last = this.#takeTurn(step);
    this.writer.write(last ? Buffer.concat([frames, last.bytes]) : frames);
  }

  /** For when no room steps it: what waits still goes out, a step apart. */
  drainAlone(): void {
    if (!this.hasWaiting || this.#drain) return;
    this.#drain = setTimeout(() => {
      this.#drain = undefined;
      const next = this.#waiting.shift();
      if (next) this.writer.write(next.bytes);
      this.drainAlone();
    }, STEP_MS);
  }

  /** What one session had to say must not reach a page that has gone on to another. */
  discard(): void {
    this.#waiting.length = 0;
  }

  /** Once the page has handled `REMOVE_FOOD` it forgets its latest frame, which by then may be a later one of that write. */
  #takeTurn({ removesFood }: StepFrames): Frame | undefined {
    if (!this.hasWaiting || (removesFood && this.#stepsHeld++ < MAX_STEPS_HELD)) return undefined;
    this.#stepsHeld = 0;
    return this.#waiting.shift();
  }
}

/** The oldest frame that a later one makes up for. Failing that, the oldest whose type comes again. */
function leastMissed(frames: Frame[]): number {
  const comesAgain = ({ type }: Frame, i: number) => frames.findLastIndex((later) => later.type === type) > i;
  const isState = ({ type }: Frame) => type === "AAC_TARGET_FOOD" || type === "COLOR_UPDATE";
  const outdated = frames.findIndex((frame, i) => isState(frame) && comesAgain(frame, i));
  return outdated >= 0 ? outdated : frames.findIndex(comesAgain);
}
