import { createHistogram } from "node:perf_hooks";
import type { ProtocolName } from "../clients/Client.ts";

/** In milliseconds. */
export interface Spread {
  count: number;
  p50: number;
  p99: number;
  max: number;
}

/** Any number of durations, in fixed memory, to three digits. */
export class Durations {
  readonly #microseconds = createHistogram();

  add(ms: number): void {
    this.#microseconds.record(Math.max(1, Math.round(ms * 1000)));
  }

  get spread(): Spread | null {
    const all = this.#microseconds;
    if (all.count === 0) return null;
    return {
      count: all.count,
      p50: all.percentile(50) / 1000,
      p99: all.percentile(99) / 1000,
      max: all.max / 1000,
    };
  }

  reset(): void {
    this.#microseconds.reset();
  }
}

/** What the bots of all rooms have seen. */
export class Observations {
  readonly by: Record<ProtocolName, { stepGaps: Durations; pickLatencies: Durations }> = {
    colyseus: { stepGaps: new Durations(), pickLatencies: new Durations() },
    json: { stepGaps: new Durations(), pickLatencies: new Durations() },
  };
  /** Counted from the first socket on, whatever is being measured. */
  readonly errors: Record<string, number> = {};

  countError(kind: string): void {
    this.errors[kind] = (this.errors[kind] ?? 0) + 1;
  }

  forgetDurations(): void {
    for (const { stepGaps, pickLatencies } of Object.values(this.by)) {
      stepGaps.reset();
      pickLatencies.reset();
    }
  }
}
