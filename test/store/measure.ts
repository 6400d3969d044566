// Prints the CPU that saving takes, and the history's times: tsx test/store/measure.ts
import { statSync } from "node:fs";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { History } from "../../src/store/contract.ts";
import { STORE_LIMITS } from "../../src/store/limits.ts";
import { startPostgres } from "../support/postgres.ts";
import { FakeRoom } from "./FakeRoom.ts";
import { TestDatabase } from "./TestDatabase.ts";

const ROUNDS = 100_000;
const ROOMS = 80;
const STEP_MS = 50;
const PLAY_SECONDS = 15;

const game = "hippo";
const QUERIES: Record<string, (history: History) => Promise<unknown[]>> = {
  "first page": (history) => history.rounds({ game, limit: 100, offset: 0 }),
  "last page": (history) => history.rounds({ game, limit: 100, offset: ROUNDS - 100 }),
  "last page of all games": (history) => history.rounds({ limit: 100, offset: ROUNDS - 100 }),
  "page of a session": (history) => history.rounds({ game, sessionId: "S7", limit: 100, offset: 0 }),
  "top scores": (history) => history.scores({ game, order: "top", limit: 100 }),
  "recent scores": (history) => history.scores({ game, order: "recent", limit: 100 }),
  "top of a child": (history) => history.scores({ game, order: "top", limit: 100, userId: "Ana" }),
  "recent of a child": (history) => history.scores({ game, order: "recent", limit: 100, userId: "child 7" }),
};

async function cpuMsPerSecond(onStep: (step: number) => void): Promise<number> {
  const before = process.cpuUsage();
  for (let step = 0; step < (PLAY_SECONDS * 1000) / STEP_MS; step++) {
    onStep(step);
    await sleep(STEP_MS);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / PLAY_SECONDS;
}

async function measureSaving(database: TestDatabase): Promise<void> {
  const store = await database.open(STORE_LIMITS);
  const rooms = await Promise.all(Array.from({ length: ROOMS }, (_, n) => FakeRoom.claim(store, `R${n}`)));
  const foods = Array.from({ length: 36 }, (_, n) => ({
    id: `food-${n}`,
    foodId: "apple",
    vx: n / 7,
    at: 0,
  }));
  for (const room of rooms) {
    room.start();
    room.checkpoint = () => ({
      snapshot: { foods: foods.map((food) => ({ ...food, at: Math.random() })) },
      round: room.round,
    });
  }
  const play = (step: number) => {
    rooms.forEach((room, n) => ((step + n) % 10 === 0 ? room.log() : room.recorder.changed()));
  };
  await cpuMsPerSecond(play);
  const saving = await cpuMsPerSecond(play);
  await store.close();
  const stepping = await cpuMsPerSecond(() => undefined);
  console.log(`  saving ${ROOMS} rooms: ${(saving - stepping).toFixed(1)} ms of CPU a second`);
}

async function measureHistory(database: TestDatabase): Promise<void> {
  const store = await database.open({ readWaitMs: 60_000 });
  for (let session = 0; session < ROUNDS / 500; session++) {
    const room = await FakeRoom.claim(store, `S${session}`);
    for (let n = session * 500; n < (session + 1) * 500; n++) {
      const names = ["Ana", ...[1, 2, 3].map((seat) => `child ${(n * 3 + seat) % 2000}`)];
      room.play(
        names.map((name, seat) => [name, (n * 7 + seat) % 61]),
        { minute: n },
      );
    }
    room.recorder.close();
    await store.history.totals("hippo");
  }

  for (const [name, query] of Object.entries(QUERIES)) {
    const times: number[] = [];
    for (let run = 0; run < 11; run++) {
      await nextTurn();
      const start = performance.now();
      if ((await query(store.history)).length !== 100) throw new Error(`${name} is short of rows`);
      times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    console.log(`  ${name}: median ${times[5]!.toFixed(1)} ms, worst ${times[10]!.toFixed(1)} ms`);
  }
  await store.close();
  if (!database.databaseUrl) console.log(`  file: ${Math.round(statSync(database.file).size / 1e6)} MB`);
}

const postgres = await startPostgres();
for (const database of [new TestDatabase(), new TestDatabase(await postgres.newDatabase())]) {
  console.log(database.databaseUrl ? "PostgreSQL" : "SQLite");
  await measureSaving(database);
  await measureHistory(database);
  await database.remove();
}
await postgres.close();
