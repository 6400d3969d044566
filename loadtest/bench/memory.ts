import { showProgress } from "../commandLine.ts";
import { School } from "../play/School.ts";
import type { Finding } from "../report/Finding.ts";
import { counts, percent } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { median } from "./medians.ts";

const ROOMS = 100;
const ROUNDS = 10;
const MOST_MB = 250;
/** The heap breathes by about this much from one collection to the next. */
const MOST_GROWTH = 0.05;

/** Each run has a server of its own. They play side by side, as memory needs no idle core. */
export async function benchMemory(size: { runs: number; roundSeconds: number }): Promise<Finding[]> {
  const runs = await Promise.all(
    Array.from({ length: size.runs }, () => megabytesByRound(size.roundSeconds)),
  );
  const most = median(runs.map((sizes) => Math.max(...sizes)));
  const growth = median(
    runs.map((sizes) => Math.max(...sizes.slice(ROUNDS / 2)) / Math.max(...sizes.slice(0, ROUNDS / 2)) - 1),
  );
  return [
    {
      what: `Memory at ${ROOMS} rooms, the most in ${ROUNDS} rounds of ${size.roundSeconds} s`,
      found: `${most.toFixed(0)} MB`,
      wanted: `at most ${MOST_MB} MB`,
      holds: most <= MOST_MB,
    },
    {
      what: "Its growth from the first five to the last five",
      found: percent(growth),
      wanted: `at most ${percent(MOST_GROWTH)}`,
      holds: growth <= MOST_GROWTH,
    },
  ];
}

/** Resident memory at the end of each round, with both protocols in every room and no forced collection. */
async function megabytesByRound(roundSeconds: number): Promise<number[]> {
  const server = await startOwnServer();
  const school = new School(server.url, { protocol: "both", steering: "sweep", watching: "presenter" });
  await school.growTo(ROOMS);
  const sizes: number[] = [];
  let unfinished = 0;
  while (sizes.length < ROUNDS) {
    const results = await school.playRound(roundSeconds);
    unfinished += results.filter(({ scores }) => [...scores.values()].includes(undefined)).length;
    const megabytes = ((await server.usage())?.residentBytes ?? NaN) / 2 ** 20;
    sizes.push(megabytes);
    showProgress(
      `Memory, round ${sizes.length} of ${ROUNDS}: ${megabytes.toFixed(0)} MB, errors: ${counts(school.seen.errors)}`,
    );
  }
  school.close();
  await server.stop();
  if (unfinished > 0) throw new Error(`${unfinished} rounds did not end, so the memory says nothing`);
  return sizes;
}
