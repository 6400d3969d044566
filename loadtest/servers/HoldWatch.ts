import type { StepTimer } from "../../src/room/StepTimer.ts";

/** By the wall clock, and by the thread's CPU time, which leaves out any wait for the disk or for a core. */
export interface Hold {
  ms: number;
  cpuMs: number;
}

const BEAT_MS = 1;

function readClocks(): Hold {
  // Linux brings a thread's count up to date only when the whole process's is read.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return { ms: performance.now(), cpuMs: (user + system) / 1000 };
}

/** Finds the longest that a step would have had to wait, by a timer that is due every millisecond. */
export class HoldWatch {
  #beat: NodeJS.Timeout | undefined;
  #since = readClocks();
  #longest: Hold = { ms: 0, cpuMs: 0 };
  #isStepping = false;

  start(): void {
    this.#longest = { ms: 0, cpuMs: 0 };
    this.#since = readClocks();
    this.#beat = setInterval(() => this.#noteTurn(), BEAT_MS);
  }

  stop(): Hold {
    clearInterval(this.#beat);
    this.#noteTurn();
    return this.#longest;
  }

  /** From now on, the steps of new rooms do not count as holds. */
  leaveOutSteps({ prototype }: typeof StepTimer): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its object below
    const { subscribe } = prototype;
    const noteStep = () => this.#noteStep();
    prototype.subscribe = function (onStep) {
      return subscribe.call(this, (steps) => {
        noteStep();
        onStep(steps);
      });
    };
  }

  #noteTurn(): void {
    const now = readClocks();
    for (const clock of ["ms", "cpuMs"] as const)
      this.#longest[clock] = Math.max(this.#longest[clock], now[clock] - this.#since[clock]);
    this.#since = now;
  }

  #noteStep(): void {
    if (this.#isStepping) return;
    this.#isStepping = true;
    this.#noteTurn();
    // A step's frames are written in the next tick, so it is over in the one after that.
    process.nextTick(() =>
      process.nextTick(() => {
        this.#isStepping = false;
        this.#since = readClocks();
      }),
    );
  }
}
