import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import type { Finding } from "../report/Finding.ts";
import { describeSample, medianSample } from "./medians.ts";
import { SUBJECT_NAMES, SUBJECTS, Trial, type Sample, type Subject } from "./Trial.ts";

const MOST = { json: { timesFloor: 1.8, kB: 20 }, colyseus: { timesFloor: 1.6, kB: 0.6 } };
/** Of 20. A Colyseus client gets nothing in the rare step that changes nothing. */
const LEAST_STEPS_PER_SECOND = 19.5;

export interface Size {
  rooms: number;
  runs: number;
  seconds: number;
}

/** CPU and bytes. Each run has fresh servers, which take turns so that a slow minute hits all alike. */
export async function benchCost({ rooms, runs, seconds }: Size): Promise<Finding[]> {
  const samples: Record<Subject, Sample[]> = { floor: [], json: [], colyseus: [] };
  for (let run = 1; run <= runs; run++) {
    for (const subject of SUBJECTS) {
      const trial = await Trial.of(subject);
      await trial.growTo(rooms);
      const sample = await trial.sample(seconds);
      await trial.end();
      samples[subject].push(sample);
      showProgress(`Cost, run ${run} of ${runs}, ${SUBJECT_NAMES[subject]}: ${describeSample(sample)}`);
    }
  }

  const floor = medianSample(samples.floor).cpuMsPerRoomSecond;
  const isDoubtful = SUBJECTS.some((subject) => medianSample(samples[subject]).generatorIsBottleneck);
  const doubt = isDoubtful ? ", but the generator fell behind" : "";
  return PROTOCOLS.toReversed().flatMap((protocol): Finding[] => {
    const {
      cpuMsPerRoomSecond: cpu,
      kBPerClientSecond: kB,
      stepsPerSecond,
      faults,
    } = medianSample(samples[protocol]);
    const name = SUBJECT_NAMES[protocol];
    const most = MOST[protocol];
    return [
      {
        what: `${name}: CPU per room and second, at ${rooms} rooms`,
        found: `${(cpu / floor).toFixed(2)} × floor (${cpu.toFixed(2)} ms to ${floor.toFixed(2)} ms)${doubt}`,
        wanted: `at most ${most.timesFloor} ×`,
        holds: cpu / floor <= most.timesFloor && !isDoubtful,
      },
      {
        what: `${name}: kB per client and second`,
        found: kB.toFixed(2),
        wanted: `at most ${most.kB}`,
        holds: kB <= most.kB,
      },
      {
        what: `${name}: steps seen per second; faults`,
        found: `${stepsPerSecond.toFixed(1)}; ${faults}`,
        wanted: `at least ${LEAST_STEPS_PER_SECOND}; 0`,
        holds: stepsPerSecond >= LEAST_STEPS_PER_SECOND && faults === 0,
      },
    ];
  });
}
