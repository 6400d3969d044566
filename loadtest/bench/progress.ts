import type { ChildProgress } from "../../src/protocol/history.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { askAsClass, CLASSES, PICKER, PICKS_A_ROUND, withLargeStore, type StoreSize } from "./largeStore.ts";
import { median } from "./medians.ts";

const REQUESTS = 11;
const BOUND_MS = 200;

/** Times a picker's progress over HTTP, from the first request to a server that has just opened the store. */
export async function benchProgress(size: StoreSize): Promise<Finding[]> {
  const { classRounds } = size;
  const times = await withLargeStore(size, async (dataDir) => {
    const server = await startOwnServer({ settings: { DATA_DIR: dataDir } });
    return timeRequests(server.url, classRounds).finally(() => server.stop());
  });
  const slowest = Math.max(...times);
  return [
    {
      what: `A child's progress over ${classRounds.toLocaleString("en")} of ${(CLASSES * classRounds).toLocaleString("en")} rounds`,
      found: `${median(times).toFixed(0)} ms; the slowest of ${REQUESTS}: ${slowest.toFixed(0)} ms`,
      wanted: `under ${BOUND_MS} ms`,
      holds: slowest < BOUND_MS,
    },
  ];
}

/** Each request is for another class's child, so that none finds its rows in SQLite's cache. */
async function timeRequests(server: URL, classRounds: number): Promise<number[]> {
  const times: number[] = [];
  for (let number = 0; number < REQUESTS; number++) {
    const began = performance.now();
    const text = await askAsClass(new URL(`api/class/children/${PICKER.userId}`, server), number);
    const { rounds, words } = JSON.parse(text) as ChildProgress;
    times.push(performance.now() - began);
    const said = Object.values(words).reduce((total, count) => total + count, 0);
    if (rounds.length !== classRounds || said !== classRounds * PICKS_A_ROUND) {
      throw new Error(`The progress has ${rounds.length} rounds and ${said} words`);
    }
  }
  return times;
}
