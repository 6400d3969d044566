import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { hippoHistory } from "../../src/games/hippo/history/index.ts";
import { FOOD_IDS } from "../../src/games/hippo/vocabulary.ts";
import type { ChildProgress } from "../../src/protocol/history.ts";
import type { SessionRecorder } from "../../src/store/contract.ts";
import { openStore } from "../../src/store/openStore.ts";
import { seatKeyOf } from "../../src/store/seatKey.ts";
import type { Finding } from "../report/Finding.ts";
import { ServerProcess } from "../servers/ServerProcess.ts";
import { median } from "./medians.ts";

const CLI = join(import.meta.dirname, "../../dist/cli.js");
const CLASSES = 100;
const ROUNDS_OF_CLASS = 1000;
const PICKS_A_ROUND = 15;
const REQUESTS = 11;
const BOUND_MS = 200;

/** Every class has the same names, so only the key tells the children apart. */
const HIPPOS = ["Ben", "Cem", "Dua", "Eli"].map((userId) => ({
  userId,
  role: "Hippo Player",
  color: null,
  bot: false,
}));
const PICKER = { userId: "Mia", role: "AAC User", color: null, bot: false };

const keyOfClass = (number: number) => `the-key-of-the-class-number-${number}`;

/** Times a picker's progress over HTTP, from the first request to a server that has just opened the store. */
export async function benchProgress(): Promise<Finding[]> {
  const dataDir = await mkdtemp(join(tmpdir(), "hippo-progress-"));
  try {
    await fillStore(dataDir);
    const server = new ServerProcess([CLI], { HOST: "127.0.0.1", PORT: "0", DATA_DIR: dataDir });
    const times = await server
      .url()
      .then(timeRequests)
      .finally(() => server.stop());
    const slowest = Math.max(...times);
    return [
      {
        what: `A child's progress over ${ROUNDS_OF_CLASS.toLocaleString("en")} rounds, from ${(CLASSES * ROUNDS_OF_CLASS).toLocaleString("en")} in SQLite`,
        found: `${median(times).toFixed(0)} ms; ${slowest.toFixed(0)} ms for the slowest of ${REQUESTS} children`,
        wanted: `under ${BOUND_MS} ms`,
        holds: slowest < BOUND_MS,
      },
    ];
  } finally {
    await rm(dataDir, { recursive: true, force: true });
  }
}

/** Each request is for another class's child, so that none finds its rows in SQLite's cache. */
async function timeRequests(url: URL): Promise<number[]> {
  const times: number[] = [];
  for (let number = 0; number < REQUESTS; number++) {
    const began = performance.now();
    const headers = { authorization: `Bearer ${keyOfClass(number)}` };
    const response = await fetch(new URL(`/api/class/children/${PICKER.userId}`, url), { headers });
    const { rounds = [], words = {} } = (await response.json()) as Partial<ChildProgress>;
    times.push(performance.now() - began);
    const said = Object.values(words).reduce((total, count) => total + count, 0);
    if (rounds.length !== ROUNDS_OF_CLASS || said !== ROUNDS_OF_CLASS * PICKS_A_ROUND) {
      throw new Error(`The progress has ${rounds.length} rounds and ${said} words`);
    }
  }
  return times;
}

/** The classes take turns, so that each child's rounds lie scattered through the file, as after a school year. */
async function fillStore(dataDir: string): Promise<void> {
  const store = await openStore({
    dataDir,
    log: pino({ level: "error" }),
    process: { processId: "bench", publicAddress: null, peerUrl: null },
    games: { hippo: hippoHistory },
    checkSnapshot: () => undefined,
    limits: { claimWaitMs: 60_000, readWaitMs: 60_000 },
  });
  try {
    const claims = Array.from({ length: CLASSES }, (_, number) =>
      store.sessions.claim(`C${number}`, "hippo"),
    );
    const recorders = (await Promise.all(claims)).filter((recorder) => recorder !== undefined);
    for (let round = 0; round < ROUNDS_OF_CLASS; round++) {
      recorders.forEach((recorder, number) => recordRound(recorder, keyOfClass(number), round));
      await recorders[0]?.save();
    }
    for (const recorder of recorders) recorder.close();
  } finally {
    await store.close();
  }
}

/** The log has only the picks. Progress reads no log, and whole ones would take gigabytes. */
function recordRound(recorder: SessionRecorder, classKey: string, round: number): void {
  const time = new Date(Date.UTC(2026, 0, 1, round * 8));
  const shared = { id: randomUUID(), players: [PICKER, ...HIPPOS], hostKeys: [] };
  const options = { roundSeconds: 180, pace: 1, foods: FOOD_IDS };
  recorder.roundStarted({
    ...shared,
    game: "hippo",
    mode: "Easy",
    seed: round,
    options,
    startedAt: time,
    classKey: seatKeyOf(classKey),
  });
  const { userId, role } = PICKER;
  for (let seq = 0; seq < PICKS_A_ROUND; seq++) {
    const pick = { type: "pick", userId, role, foodId: FOOD_IDS[(round + seq) % FOOD_IDS.length] };
    recorder.log(shared.id, { seq, at: time.toISOString(), roundMs: seq * 12_000, ...pick });
  }
  const scores = HIPPOS.map(({ userId }, seat) => ({ userId, points: (round + seat) % 30 }));
  recorder.roundEnded({ ...shared, finished: true, endedAt: time, scores });
}
