import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import { EVERY_STEP_STEERING } from "../games/Hippo.ts";
import type { Finding } from "../report/Finding.ts";
import { describeSample, medianSample } from "./medians.ts";
import { SUBJECT_NAMES, Trial, type Sample } from "./Trial.ts";

export const SCALE_ROOMS = [20, 80, 140, 200] as const;
export const SCALED = ["floor", "json", "colyseus"] as const;
const SAMPLE_SECONDS = 3;

/** Milliseconds of CPU per room and second, at each of `SCALE_ROOMS`. */
export type Scale = Record<(typeof SCALED)[number], number[]>;

/** Adds rooms to one server of each kind. */
export async function measureScale(runs: number): Promise<Scale> {
  const scale: Scale = { floor: [], json: [], colyseus: [] };
  for (const subject of SCALED) {
    const trial = await Trial.of(subject, EVERY_STEP_STEERING[subject === "floor" ? "json" : subject]);
    for (const rooms of SCALE_ROOMS) {
      await trial.growTo(rooms);
      const samples: Sample[] = [];
      while (samples.length < runs) samples.push(await trial.sample(SAMPLE_SECONDS));
      const sample = medianSample(samples);
      scale[subject].push(sample.cpuMsPerRoomSecond);
      showProgress(`${SUBJECT_NAMES[subject]}, ${rooms} rooms: ${describeSample(sample)}`);
    }
    await trial.end();
  }
  return scale;
}

export function scaleFindings(scale: Scale): Finding[] {
  return PROTOCOLS.map((protocol) => {
    const costs = scale[protocol];
    return {
      what: `${SUBJECT_NAMES[protocol]}: CPU at ${SCALE_ROOMS.join(", ")} rooms`,
      found: `${costs.map((ms) => ms.toFixed(2)).join(", ")} ms`,
      wanted: "no more at the end",
      holds: (costs.at(-1) ?? NaN) <= (costs[0] ?? NaN),
    };
  });
}
