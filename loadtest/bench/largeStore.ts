import { randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, open, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pino } from "pino";
import { hippoHistory } from "../../src/games/hippo/history/index.ts";
import { FOOD_IDS } from "../../src/games/hippo/vocabulary.ts";
import { ROUND_SECONDS } from "../../src/protocol/bounds.ts";
import type { SessionRecorder } from "../../src/store/contract.ts";
import { sqlitePath } from "../../src/store/database/sqliteFile.ts";
import { openStore } from "../../src/store/openStore.ts";
import { seatKeyOf } from "../../src/store/seatKey.ts";
import { showProgress } from "../commandLine.ts";

export interface StoreSize {
  classRounds: number;
  keepStore?: string;
}

export const CLASSES = 100;
export const PICKS_A_ROUND = 15;
/** Every class has the same names, so only the key tells the children apart. */
export const PICKER = { userId: "Mia", role: "AAC User", color: null, bot: false };
const HIPPOS = ["Ben", "Cem", "Dua", "Eli"].map((userId) => ({
  userId,
  role: "Hippo Player",
  color: null,
  bot: false,
}));

/** The longest round that there can be. It has twice the lines a second that the benchmark's workload logs. */
export const LONG_ROUND = { id: "00000000-0000-4000-8000-000000000000", lines: ROUND_SECONDS.max * 4 };

const keyOfClass = (number: number) => `the-key-of-the-class-number-${number}`;

/** When each class played its round of this number. */
export const timeOfRound = (round: number) => new Date(Date.UTC(2026, 0, 1, round * 8));

/** Asks as a class's teacher does, and resolves with the whole answer. */
export async function askAsClass(url: URL, classNumber: number, method = "GET"): Promise<string> {
  const headers = { authorization: `Bearer ${keyOfClass(classNumber)}` };
  const response = await fetch(url, { method, headers });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${url.pathname} answered ${response.status}: ${text}`);
  return text;
}

let original: Promise<string> | undefined;

/** Lends a fresh copy of a school's SQLite store. The original is filled once, which takes minutes. */
export async function withLargeStore<Result>(
  size: StoreSize,
  use: (dataDir: string) => Promise<Result>,
): Promise<Result> {
  const from = await (original ??= findOrFill(size));
  const dataDir = await mkdtemp(join(scratch(), "copy-"));
  try {
    await copyFile(sqlitePath(from), sqlitePath(dataDir));
    // Or the system would write the copy out during the measuring.
    const copy = await open(sqlitePath(dataDir), "r+");
    await copy.sync().finally(() => copy.close());
    return await use(dataDir);
  } finally {
    await rm(dataDir, { recursive: true, force: true });
  }
}

let scratchFolder: string | undefined;

function scratch(): string {
  if (scratchFolder) return scratchFolder;
  const folder = mkdtempSync(join(tmpdir(), "hippo-store-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return (scratchFolder = folder);
}

async function findOrFill({ classRounds, keepStore = scratch() }: StoreSize): Promise<string> {
  const dataDir = resolve(keepStore, `${CLASSES * classRounds}-rounds`);
  if (existsSync(dataDir)) return dataDir;
  showProgress(`Filling a store with ${CLASSES * classRounds} rounds`);
  await mkdir(keepStore, { recursive: true });
  const draft = await mkdtemp(`${dataDir}-unfinished-`);
  await fill(draft, classRounds);
  await rename(draft, dataDir);
  return dataDir;
}

/** The classes take turns, so that each child's rounds lie scattered through the file, as after a school year. */
async function fill(dataDir: string, classRounds: number): Promise<void> {
  const store = await openStore({
    dataDir,
    log: pino({ level: "error" }),
    process: { processId: "bench", publicAddress: null, peerUrl: null },
    games: { hippo: hippoHistory },
    checkSnapshot: () => undefined,
    limits: { claimWaitMs: 60_000, readWaitMs: 60_000, lastWriteWaitMs: 60_000 },
  });
  try {
    const claims = Array.from({ length: CLASSES + 1 }, (_, number) =>
      store.sessions.claim(`C${number}`, "hippo"),
    );
    const recorders = (await Promise.all(claims)).filter((recorder) => recorder !== undefined);
    for (let round = 0; round < classRounds; round++) {
      recorders
        .slice(0, CLASSES)
        .forEach((recorder, number) => record(recorder, number, round, shortRound(round)));
      await recorders[0]?.save();
    }
    const last = recorders[CLASSES];
    if (last) record(last, CLASSES, classRounds, longRound());
    for (const recorder of recorders) recorder.close();
  } finally {
    await store.close();
  }
}

interface Played {
  id: string;
  roundSeconds: number;
  lines: { type: string; userId: string; role: string }[];
}

function pick(number: number) {
  const { userId, role } = PICKER;
  return { type: "pick", userId, role, foodId: FOOD_IDS[number % FOOD_IDS.length] };
}

/** The log has only the picks. Progress reads no log, and whole ones would take gigabytes. */
function shortRound(round: number): Played {
  const lines = Array.from({ length: PICKS_A_ROUND }, (_, seq) => pick(round + seq));
  return { id: randomUUID(), roundSeconds: ROUND_SECONDS.standard, lines };
}

/** After each pick, each hippo catches the food. */
function longRound(): Played {
  const lines = Array.from({ length: LONG_ROUND.lines / (1 + HIPPOS.length) }, (_, number) => [
    pick(number),
    ...HIPPOS.map(({ userId, role }) => {
      return { ...pick(number), type: "catch", userId, role, correct: true, points: 1, score: number + 1 };
    }),
  ]);
  return { id: LONG_ROUND.id, roundSeconds: ROUND_SECONDS.max, lines: lines.flat() };
}

function record(recorder: SessionRecorder, classNumber: number, round: number, played: Played): void {
  const { id, roundSeconds, lines } = played;
  const time = timeOfRound(round);
  const shared = { id, players: [PICKER, ...HIPPOS], hostKeys: [] };
  recorder.roundStarted({
    ...shared,
    game: "hippo",
    mode: "Easy",
    seed: round,
    options: { roundSeconds, pace: 1, foods: FOOD_IDS },
    startedAt: time,
    classKey: seatKeyOf(keyOfClass(classNumber)),
  });
  for (const [seq, line] of lines.entries()) {
    const roundMs = (seq * roundSeconds * 1000) / lines.length;
    recorder.log(id, { seq, at: time.toISOString(), roundMs, ...line });
  }
  const scores = HIPPOS.map(({ userId }, seat) => ({ userId, points: (round + seat) % 30 }));
  recorder.roundEnded({ ...shared, finished: true, endedAt: time, scores });
}
