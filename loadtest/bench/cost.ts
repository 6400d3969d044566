import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import { guess } from "../games/guess.ts";
import { checkScores } from "../play/checkScores.ts";
import type { RoundResult } from "../play/Classroom.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { describeSample, medianSample } from "./medians.ts";
import { SUBJECT_NAMES, Trial, type Sample, type Size, type Subject } from "./Trial.ts";

const MOST = { json: { timesFloor: 1.8, kB: 20 }, colyseus: { timesFloor: 1.6, kB: 0.6 }, guess: { kB: 1 } };
/** Of 20. A Colyseus client gets nothing in the rare step that changes nothing. */
const LEAST_STEPS_PER_SECOND = 19.5;
/** Two cards. */
const GUESS_SECONDS = 40;

type Costed = Subject | "guess";
/** What each of these parts compares. */
export const COSTED = { cost: ["floor", "json", "colyseus", "plain"], guess: ["colyseus", "guess"] } as const;
/** Gives the medians of one that was measured. */
export type Costs = (costed: Costed) => Sample;

/** CPU and bytes. Each run has fresh servers, which take turns so that a slow minute hits all alike. */
export async function measureCosts(all: Costed[], size: Size): Promise<Costs> {
  const samples = new Map(all.map((costed): [Costed, Sample[]] => [costed, []]));
  for (let run = 1; run <= size.runs; run++) {
    for (const [costed, taken] of samples) {
      const sample = await (costed === "guess" ? sampleGuess(size) : sampleHippos(costed, size));
      taken.push(sample);
      showProgress(`Run ${run} of ${size.runs}, ${costed}: ${describeSample(sample)}`);
    }
  }
  return (costed) => medianSample(samples.get(costed) ?? []);
}

async function sampleHippos(subject: Subject, { rooms, seconds }: Size): Promise<Sample> {
  const trial = await Trial.of(subject);
  await trial.growTo(rooms);
  return trial.sample(seconds).finally(() => trial.end());
}

/** One whole round in every room. */
async function sampleGuess({ rooms }: Size): Promise<Sample> {
  const trial = new Trial(await startOwnServer(), "colyseus", { game: guess });
  await trial.school.growTo(rooms);
  let results: RoundResult[] = [];
  const sample = await trial.during(async () => (results = await trial.school.playRound(GUESS_SECONDS)));
  await trial.end();
  const unfinished = checkScores(results).disagreements.length;
  if (unfinished > 0)
    throw new Error(`${unfinished} guessing rounds did not end, so their cost says nothing`);
  return sample;
}

export function costFindings(costs: Costs, rooms: number): Finding[] {
  const floor = costs("floor");
  const isDoubtful = [floor, ...PROTOCOLS.map(costs)].some((sample) => sample.generatorIsBottleneck);
  const doubt = isDoubtful ? "; the generator fell behind" : "";
  const plain = costs("plain");
  return [
    ...PROTOCOLS.flatMap((protocol): Finding[] => {
      const [sample, name, most] = [costs(protocol), SUBJECT_NAMES[protocol], MOST[protocol]];
      const { kBPerClientSecond: kB, stepsPerSecond, faults } = sample;
      return [
        {
          what: `${name}: CPU, at ${rooms} rooms`,
          found: compareCpu(sample, floor, "floor") + doubt,
          wanted: `at most ${most.timesFloor} ×`,
          holds: timesCpu(sample, floor) <= most.timesFloor && !isDoubtful,
        },
        {
          what: `${name}: bytes`,
          found: kBOf(sample),
          wanted: `at most ${most.kB} kB`,
          holds: kB <= most.kB,
        },
        {
          what: `${name}: steps a second; faults`,
          found: `${stepsPerSecond.toFixed(1)}; ${faults}`,
          wanted: `at least ${LEAST_STEPS_PER_SECOND}; 0`,
          holds: stepsPerSecond >= LEAST_STEPS_PER_SECOND && faults === 0,
        },
      ];
    }),
    { what: `${SUBJECT_NAMES.plain}: CPU, at ${rooms} rooms`, found: compareCpu(plain, floor, "floor") },
    {
      what: `${SUBJECT_NAMES.plain}: bytes; steps a second; faults`,
      found: `${kBOf(plain)}; ${plain.stepsPerSecond.toFixed(1)}; ${plain.faults}`,
    },
    {
      what: "Our room's CPU beside it, for Colyseus clients",
      found: compareCpu(costs("colyseus"), plain, "plain"),
    },
  ];
}

export function guessFindings(costs: Costs, rooms: number): Finding[] {
  const [sample, hippos] = [costs("guess"), costs("colyseus")];
  return [
    {
      what: `A guessing room of 32: CPU, at ${rooms} rooms`,
      found: compareCpu(sample, hippos, "hippos"),
      wanted: "at most 1 ×",
      holds: timesCpu(sample, hippos) <= 1,
    },
    {
      what: "A guessing room of 32: bytes; faults",
      found: `${kBOf(sample)}; ${sample.faults}`,
      wanted: `under ${MOST.guess.kB} kB; 0`,
      holds: sample.kBPerClientSecond < MOST.guess.kB && sample.faults === 0,
    },
  ];
}

function kBOf({ kBPerClientSecond }: Sample): string {
  return `${kBPerClientSecond.toFixed(2)} kB`;
}

function timesCpu(sample: Sample, other: Sample): number {
  return sample.cpuMsPerRoomSecond / other.cpuMsPerRoomSecond;
}

function compareCpu(sample: Sample, other: Sample, name: string): string {
  const both = [sample, other].map(({ cpuMsPerRoomSecond }) => `${cpuMsPerRoomSecond.toFixed(2)} ms`);
  return `${timesCpu(sample, other).toFixed(2)} × ${name} (${both.join(" to ")})`;
}
