import { setTimeout as delay } from "node:timers/promises";
import { PROTOCOLS, type ProtocolName } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import { EVERY_STEP_STEERING } from "../games/Hippo.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { medianSample } from "./medians.ts";
import { describeSmoothness, measureSmoothness, smoothnessFindings, type Smoothness } from "./smoothness.ts";
import { SUBJECT_NAMES, Trial, type Size } from "./Trial.ts";

const BUSY_SHARE = 0.8;
/** A room costs less among more rooms, so growing in proportion stops short of the share. */
const GROWTH = { least: 1.03, most: 2.5, aim: 0.82 };
const SAMPLE_MS = { search: 3000, figures: 6000 };

/** The step gap at as many playing rooms as keep the games' thread 80% busy. */
export async function benchBusy(size: Size): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const protocol of PROTOCOLS) {
    const { rooms, ...smoothness } = await climb(protocol, size);
    const { busyShare, generatorIsBottleneck } = smoothness;
    const name = SUBJECT_NAMES[protocol];
    const load = {
      what: `${name}: how busy the thread is`,
      found: `${percent(busyShare)}, at ${rooms} rooms`,
    };
    findings.push(
      busyShare < BUSY_SHARE && generatorIsBottleneck
        ? { ...load, found: `${load.found} (the generator gave out first)` }
        : { ...load, wanted: `at least ${percent(BUSY_SHARE)}`, holds: busyShare >= BUSY_SHARE },
      ...smoothnessFindings(name, smoothness),
    );
  }
  return findings;
}

async function climb(protocol: ProtocolName, { rooms: first, mostRooms, runs }: Size) {
  const server = await startOwnServer({ withProbe: true });
  const trial = new Trial(server, protocol, { steering: EVERY_STEP_STEERING[protocol] });
  let rooms = first;

  async function sample(ms: number): Promise<Smoothness> {
    const smoothness = await measureSmoothness(server, trial.school, () => delay(ms));
    showProgress(`${SUBJECT_NAMES[protocol]}, ${rooms} rooms: ${describeSmoothness(smoothness)}`);
    return smoothness;
  }
  const isEnough = ({ busyShare }: Smoothness) => busyShare >= BUSY_SHARE || rooms >= mostRooms;

  for (;;) {
    await trial.growTo(rooms);
    let latest = await sample(SAMPLE_MS.search);
    if (isEnough(latest)) {
      const samples: Smoothness[] = [];
      while (samples.length < runs) samples.push(await sample(SAMPLE_MS.figures));
      latest = medianSample(samples);
    }
    if (isEnough(latest)) {
      await trial.end();
      return { rooms, ...latest };
    }
    const growth = Math.min(Math.max(GROWTH.aim / latest.busyShare, GROWTH.least), GROWTH.most);
    rooms = Math.min(Math.ceil(rooms * growth), mostRooms);
  }
}
