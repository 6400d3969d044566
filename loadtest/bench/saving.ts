import { setTimeout as delay } from "node:timers/promises";
import { STORE_LIMITS } from "../../src/store/limits.ts";
import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { median } from "./medians.ts";
import { SUBJECT_NAMES, Trial, type Size } from "./Trial.ts";

const MOST_ADDED = 0.15;
/** In this order, a machine that is getting faster or slower favours neither. */
const SPELLS = ["on", "off", "off", "on"] as const;

/** What saving adds to the CPU: one server plays on while its recording is switched off and on. */
export async function benchSaving({ rooms, runs, seconds }: Size): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const protocol of PROTOCOLS) {
    const trial = new Trial(await startOwnServer({ withProbe: true }), protocol);
    await trial.growTo(rooms);
    const shares: number[] = [];
    for (let run = 1; run <= runs; run++) {
      const cpu = { on: 0, off: 0 };
      for (const saving of SPELLS) {
        await trial.server.probe("setSaving", saving === "on");
        await delay(STORE_LIMITS.batchMs + 100);
        cpu[saving] += (await trial.sample(seconds / SPELLS.length)).cpuMsPerRoomSecond / 2;
      }
      shares.push(cpu.on / cpu.off - 1);
      showProgress(
        `Saving, run ${run} of ${runs}, ${SUBJECT_NAMES[protocol]}: ${cpu.on.toFixed(2)} ms with, ${cpu.off.toFixed(2)} ms without`,
      );
    }
    await trial.end();
    const added = median(shares);
    const what = `${SUBJECT_NAMES[protocol]}: CPU that saving adds, at ${rooms} rooms`;
    findings.push({
      what,
      found: percent(added),
      wanted: `at most ${percent(MOST_ADDED)}`,
      holds: added <= MOST_ADDED,
    });
  }
  return findings;
}
