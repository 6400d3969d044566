import { performance } from "node:perf_hooks";
import { STEP_MS } from "../protocol/bounds.ts";
import type { SlotStep } from "./StepTimer.ts";

const SAMPLE_MS = 1000;
/** Beyond this share of the thread, pauses begin to add up to a stutter. */
const FULL_SHARE = 0.7;
/** Where the steps themselves take less of the thread, what keeps it busy is a rush of joins or a report, and passes. */
const TELLING_STEP_SHARE = 0.3;
/** Something else may slow the process. It is late once so many of its steps were this late, in so many samples in a row. */
const LATE = { ms: STEP_MS / 2, shareOfSteps: 0.2, samples: 3 };

function newSample() {
  const loop = performance.eventLoopUtilization();
  return { began: performance.now(), loop, steps: 0, lateSteps: 0, steppingMs: 0, roomSteps: 0 };
}

/** Judges from the last seconds' steps whether the games' thread has time for another session. */
export class ThreadLoad {
  #sample = newSample();
  #lastStepAt = -Infinity;
  #lateSamples = 0;
  /** How much of the thread one playing room took in the last two samples; 0 where the load was too light to tell. */
  #sharesPerRoom = [0];

  noteStep({ lagMs, tookMs, rooms }: SlotStep): void {
    const now = performance.now();
    if (now - tookMs - lagMs - this.#lastStepAt > SAMPLE_MS) this.#startAfresh();
    this.#lastStepAt = now;
    const sample = this.#sample;
    sample.steps++;
    sample.steppingMs += tookMs;
    sample.roomSteps += rooms;
    if (lagMs > LATE.ms) sample.lateSteps++;
    if (now - sample.began >= SAMPLE_MS) this.#closeSample(now - sample.began);
  }

  /** Every open session counts as playing, since one in its lobby soon will be, and its round cannot be refused. */
  isFull(openSessions: number): boolean {
    if (performance.now() - this.#lastStepAt > SAMPLE_MS) return false;
    // One long pause must not count as load, so the lower share stands.
    return this.#lateSamples >= LATE.samples || Math.min(...this.#sharesPerRoom) * openSessions >= FULL_SHARE;
  }

  /** All rooms have slept, so what was measured before says nothing. */
  #startAfresh(): void {
    this.#sample = newSample();
    this.#lateSamples = 0;
    this.#sharesPerRoom = [0];
  }

  #closeSample(ms: number): void {
    const { loop, steps, lateSteps, steppingMs, roomSteps } = this.#sample;
    const playingRooms = roomSteps / (ms / STEP_MS);
    const { utilization } = performance.eventLoopUtilization(loop);
    const share = steppingMs / ms >= TELLING_STEP_SHARE ? utilization / playingRooms : 0;
    this.#sharesPerRoom = [...this.#sharesPerRoom.slice(-1), share];
    this.#lateSamples = lateSteps / steps > LATE.shareOfSteps ? this.#lateSamples + 1 : 0;
    this.#sample = newSample();
  }
}
