import { showProgress } from "../commandLine.ts";
import { describeSample, medianSample } from "./medians.ts";
import { SUBJECT_NAMES, SUBJECTS, Trial, type Sample, type Subject } from "./Trial.ts";

export const SCALE_ROOMS = [20, 80, 140, 200] as const;
export const MOST_GAP_MS = 75;
/** From 200 to about 2,000, each a tenth more than the last, which is as fine as the capacity is known. */
const FURTHER_ROOMS = Array.from({ length: 24 }, (_, i) => Math.round(200 * 1.1 ** (i + 1)));
const SAMPLE_SECONDS = 3;
/** Up there the new rooms are few among the old, so there is no waiting for their first waves. */
const FURTHER = { settleMs: 2000, sampleSeconds: 2 };

export interface Stage extends Sample {
  rooms: number;
}
export type Ramps = Record<Subject, Stage[]>;

export function isSmooth({ gapP99Ms, faults }: Stage): boolean {
  return gapP99Ms < MOST_GAP_MS && faults === 0;
}

/** Adds rooms to one server of each kind: up to 200 and, `toTheLimit`, on until its steps come unevenly. */
export async function rampUp(runs: number, toTheLimit: boolean): Promise<Ramps> {
  const ramps: Ramps = { floor: [], json: [], colyseus: [] };
  for (const subject of SUBJECTS) {
    // A step that changes nothing sends a Colyseus client nothing, and would be taken for a gap.
    const trial = await Trial.of(subject, subject === "colyseus" ? "dash" : "sweep");
    async function climbTo(rooms: number, seconds: number, settleMs?: number): Promise<void> {
      await trial.growTo(rooms, settleMs);
      const samples: Sample[] = [];
      while (samples.length < runs) samples.push(await trial.sample(seconds));
      const stage = { rooms, ...medianSample(samples) };
      ramps[subject].push(stage);
      showProgress(`${SUBJECT_NAMES[subject]}, ${rooms} rooms: ${describeSample(stage)}`);
    }

    for (const rooms of SCALE_ROOMS) await climbTo(rooms, SAMPLE_SECONDS);
    for (const rooms of toTheLimit ? FURTHER_ROOMS : []) {
      // One uneven stage may be the machine's hiccup, and not the server's limit.
      if (!ramps[subject].slice(-2).some(isSmooth)) break;
      try {
        await climbTo(rooms, FURTHER.sampleSeconds, FURTHER.settleMs);
      } catch (error) {
        // A server that takes no more rooms, or no longer answers, has found its limit too.
        showProgress(`${SUBJECT_NAMES[subject]}, ${rooms} rooms: ${String(error)}`);
        break;
      }
    }
    await trial.end();
  }
  return ramps;
}
