import { execFile } from "node:child_process";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { STORE_LIMITS } from "../../src/store/limits.ts";
import { showProgress } from "../commandLine.ts";
import type { Finding } from "../report/Finding.ts";
import type { Hold } from "../servers/HoldWatch.ts";
import { CLI, startOwnServer, type OwnServer } from "../servers/ownServers.ts";
import {
  askAsClass,
  CLASSES,
  LONG_ROUND,
  PICKER,
  timeOfRound,
  withLargeStore,
  type StoreSize,
} from "./largeStore.ts";
import { median } from "./medians.ts";
import { Trial, type Size } from "./Trial.ts";

const MOST_MS = 5;
const EXPIRED_SHARE = 0.05;
const DAY_MS = 24 * 60 * 60_000;
/** What the server logs when old rounds are gone. */
const EXPIRED = "Deleted the rounds";
const LONGEST_EXPIRY_MS = 300_000;
/** A chore may leave work behind when it has answered, such as garbage to collect. */
const AFTERMATH_MS = 300;
const IDLE_MS = 3000;
/** Ten batches. */
const SAVING_MS = 10 * STORE_LIMITS.batchMs;

/** A control does none of the store's work, so it shows the noise and has no bound. */
const CONTROL = "(control)";

type Watch = (name: string, chore: () => Promise<unknown>) => Promise<void>;

/** The longest hold of the games' thread during each of the store's chores. Each run has a fresh server and store. */
export async function benchHolds(size: Size & StoreSize): Promise<Finding[]> {
  const holds = new Map<string, Hold[]>();
  const lastExpired = timeOfRound(size.classRounds * EXPIRED_SHARE);
  const KEEP_DAYS = String(Math.floor((Date.now() - lastExpired.getTime()) / DAY_MS));
  for (let run = 1; run <= size.runs; run++) {
    await withLargeStore(size, async (dataDir) => {
      const server = await startOwnServer({ withProbe: true, settings: { DATA_DIR: dataDir, KEEP_DAYS } });
      const watch: Watch = async (name, chore) => {
        holds.set(name, [...(holds.get(name) ?? []), await longestHold(server, name, chore)]);
      };
      await watchChores(server, dataDir, watch);
      await watchSaving(new Trial(server, "json"), size.rooms, watch);
    });
  }
  return Array.from(holds, ([name, all]) => {
    const hold = { ms: median(all.map(({ ms }) => ms)), cpuMs: median(all.map(({ cpuMs }) => cpuMs)) };
    const bound = !name.endsWith(CONTROL) && { wanted: `at most ${MOST_MS} ms`, holds: hold.ms <= MOST_MS };
    return { what: `Longest hold: ${name}`, found: describeHold(hold), ...bound };
  });
}

async function watchChores(server: OwnServer, dataDir: string, watch: Watch): Promise<void> {
  const ask = (path: string, classNumber: number, method?: string) => () =>
    askAsClass(new URL(`api/${path}`, server.url), classNumber, method);
  const report = `rounds/${LONG_ROUND.id}`;
  const child = `class/children/${PICKER.userId}`;
  const backup = [CLI, "backup", join(dataDir, "backup.sqlite")];

  await watch("expiry of old rounds", () => expiry(server));
  // The first request of all loads and compiles code, whatever it asks for.
  await fetch(new URL("healthz", server.url));
  await watch(`nothing to do ${CONTROL}`, () => delay(IDLE_MS));
  await watch("the longest round's report", ask(report, CLASSES));
  await watch("its log as JSON", ask(`${report}/events`, CLASSES));
  await watch("its log as CSV", ask(`${report}/events?format=csv`, CLASSES));
  await watch("a child's progress", ask(child, 0));
  await watch("a backup", () =>
    promisify(execFile)(process.execPath, backup, { cwd: dataDir, env: { DATA_DIR: dataDir } }),
  );
  await watch("erasing a child", ask(child, 0, "DELETE"));
}

async function watchSaving(trial: Trial<OwnServer>, rooms: number, watch: Watch): Promise<void> {
  await trial.server.probe("leaveStepsOutOfHolds");
  await trial.growTo(rooms);
  await watch(`saving ${rooms} playing rooms`, () => delay(SAVING_MS));
  await trial.server.probe("setSaving", false);
  await delay(2 * STORE_LIMITS.batchMs);
  await watch(`the same rooms, unsaved ${CONTROL}`, () => delay(SAVING_MS));
  await trial.end();
}

/** A server begins its first expiry as it starts. */
async function expiry({ child }: OwnServer): Promise<void> {
  if (child.output.includes(EXPIRED)) throw new Error("The expiry was over too soon: raise --class-rounds");
  const deadline = performance.now() + LONGEST_EXPIRY_MS;
  while (!child.output.includes(EXPIRED)) {
    if (performance.now() > deadline) throw new Error(`No rounds expired:\n${child.output}`);
    await delay(100);
  }
}

async function longestHold(server: OwnServer, name: string, chore: () => Promise<unknown>): Promise<Hold> {
  await server.probe("watchHolds");
  const began = performance.now();
  await chore();
  const seconds = (performance.now() - began) / 1000;
  await delay(AFTERMATH_MS);
  const hold = await server.probe("longestHold");
  showProgress(`Longest hold, ${name}, which took ${seconds.toFixed(1)} s: ${describeHold(hold)}`);
  return hold;
}

function describeHold({ ms, cpuMs }: Hold): string {
  return `${ms.toFixed(1)} ms (by CPU time, ${cpuMs.toFixed(1)} ms)`;
}
