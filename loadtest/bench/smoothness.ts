import { STEP_MS } from "../../src/protocol/bounds.ts";
import { faultsIn, measure } from "../play/measure.ts";
import type { School } from "../play/School.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import type { OwnServer } from "../servers/ownServers.ts";

export const MOST_GAP_MS = 75;
/** A step that begins this late after one that was on time makes that gap. */
const MOST_LAG_MS = MOST_GAP_MS - STEP_MS;

/** How evenly a loaded server steps. */
export interface Smoothness {
  /** The share of the time in which the games' thread did not wait for work. */
  busyShare: number;
  /** As the presenters saw it: the worse of the two protocols'. */
  gapP99Ms: number;
  /** By the server's own histogram: the bound of the bucket that holds the p99. */
  lagP99Ms: number;
  faults: number;
  generatorIsBottleneck: boolean;
}

/** The server must have been started `withProbe`. */
export async function measureSmoothness(
  server: OwnServer,
  school: School,
  period: () => Promise<unknown>,
): Promise<Smoothness> {
  const [lagsBefore, before] = [await server.stepLags(), await server.probe("threadTime")];
  const measured = await measure(server, school, period);
  const [after, lagsAfter] = [await server.probe("threadTime"), await server.stepLags()];
  const [active, idle] = [after.active - before.active, after.idle - before.idle];
  return {
    busyShare: active / (active + idle),
    gapP99Ms: Math.max(
      ...Object.values(measured.protocols).map(({ stepGapMs }) => stepGapMs?.p99 ?? Infinity),
    ),
    lagP99Ms: p99Between(lagsBefore, lagsAfter) * 1000,
    faults: faultsIn(measured),
    generatorIsBottleneck: measured.generator.isBottleneck,
  };
}

/** Of what a histogram has gained between two readings. Each maps a bucket's bound to the count up to it. */
export function p99Between(before: Map<number, number>, after: Map<number, number>): number {
  const gained = (bound: number) => (after.get(bound) ?? 0) - (before.get(bound) ?? 0);
  return Math.min(
    ...[...after.keys()].filter((bound) => gained(bound) >= Math.max(1, 0.99 * gained(Infinity))),
  );
}

/** A gap that may be the generator's own says nothing of the server, whose step lag is then judged in its place. */
export function smoothnessFindings(name: string, smoothness: Smoothness): Finding[] {
  const { gapP99Ms, lagP99Ms, faults, generatorIsBottleneck } = smoothness;
  const gap = { what: `${name}: p99 step gap; faults`, found: `${gapP99Ms.toFixed(0)} ms; ${faults}` };
  const lag = {
    what: `${name}: the server's own p99 step lag`,
    found: Number.isFinite(lagP99Ms) ? `at most ${lagP99Ms} ms` : "beyond its histogram",
  };
  if (gapP99Ms >= MOST_GAP_MS && generatorIsBottleneck && faults === 0) {
    return [
      { ...gap, found: `${gap.found} (the generator gave out first)` },
      { ...lag, wanted: `at most ${MOST_LAG_MS} ms`, holds: lagP99Ms <= MOST_LAG_MS },
    ];
  }
  return [
    { ...gap, wanted: `under ${MOST_GAP_MS} ms; 0`, holds: gapP99Ms < MOST_GAP_MS && faults === 0 },
    lag,
  ];
}

export function describeSmoothness(smoothness: Smoothness): string {
  const { busyShare, gapP99Ms, lagP99Ms, faults, generatorIsBottleneck } = smoothness;
  const generator = generatorIsBottleneck ? ", and the generator is the bottleneck" : "";
  return `${percent(busyShare)} busy, p99 gap ${gapP99Ms.toFixed(0)} ms, p99 lag up to ${lagP99Ms} ms, ${faults} faults${generator}`;
}
