import { percent } from "../report/markdown.ts";
import type { Sample } from "./Trial.ts";

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Each figure's median, and for a yes or no the majority. But a fault in any sample counts. */
export function medianSample<Figures extends { faults: number }>(samples: Figures[]): Figures {
  const [first] = samples;
  if (!first) throw new Error("A median needs a sample");
  const medians = Object.entries(first).map(([figure, example]: [string, unknown]) => {
    const middle = median(samples.map((sample) => Number(sample[figure as keyof Figures])));
    return [figure, typeof example === "boolean" ? middle >= 0.5 : middle] as const;
  });
  return {
    ...first,
    ...Object.fromEntries(medians),
    faults: Math.max(...samples.map(({ faults }) => faults)),
  };
}

export function describeSample(sample: Sample): string {
  return [
    `${sample.cpuMsPerRoomSecond.toFixed(2)} ms of CPU per room and second`,
    `${sample.kBPerClientSecond.toFixed(2)} kB per client and second`,
    `${sample.stepsPerSecond.toFixed(1)} steps/s`,
    `${sample.faults} faults`,
    `generator ${percent(sample.generatorShare)}${sample.generatorIsBottleneck ? " and the bottleneck" : ""}`,
  ].join(", ");
}
