import { percent } from "../report/markdown.ts";
import type { Sample } from "./Trial.ts";

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Each figure's median. But a fault in any sample counts. */
export function medianSample(samples: Sample[]): Sample {
  const of = (figure: keyof Sample) => median(samples.map((sample) => Number(sample[figure])));
  return {
    seconds: of("seconds"),
    cpuMsPerRoomSecond: of("cpuMsPerRoomSecond"),
    kBPerClientSecond: of("kBPerClientSecond"),
    gapP99Ms: of("gapP99Ms"),
    stepsPerSecond: of("stepsPerSecond"),
    faults: Math.max(...samples.map(({ faults }) => faults)),
    generatorShare: of("generatorShare"),
    generatorIsBottleneck: of("generatorIsBottleneck") >= 0.5,
  };
}

export function describeSample(sample: Sample): string {
  return [
    `${sample.cpuMsPerRoomSecond.toFixed(2)} ms of CPU per room and second`,
    `p99 gap ${sample.gapP99Ms.toFixed(0)} ms`,
    `${sample.stepsPerSecond.toFixed(1)} steps/s`,
    `${sample.faults} faults`,
    `generator ${percent(sample.generatorShare)}${sample.generatorIsBottleneck ? " and the bottleneck" : ""}`,
  ].join(", ");
}
