import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { pino } from "pino";
import { z } from "zod";
import { hippoHistory } from "../../src/games/hippo/history/index.ts";
import type { GameHistories } from "../../src/protocol/history.ts";
import type { Store } from "../../src/store/contract.ts";
import type { StoreLimits } from "../../src/store/limits.ts";
import { openStore } from "../../src/store/openStore.ts";
import { queryPostgres } from "../support/postgres.ts";

/** What `openStore` is told of the games. Like a room, it refuses a snapshot of a later format. */
export const TEST_GAMES = {
  games: { hippo: hippoHistory, tag: { logColumns: ["seq", "type"] } },
  checkSnapshot: (snapshot: unknown) => void z.object({ format: z.literal(1).optional() }).parse(snapshot),
};

/** One test's own database, and the stores that it opened on it. */
export class TestDatabase {
  readonly dataDir = mkdtempSync(join(tmpdir(), "hippo-store-"));
  readonly file = join(this.dataDir, "hippo.sqlite");
  readonly logged: string[] = [];
  keepDays?: number;
  games: GameHistories = TEST_GAMES.games;
  private readonly stores: Store[] = [];

  constructor(readonly databaseUrl?: string) {}

  get env(): Record<string, string> {
    return { DATA_DIR: this.dataDir, DATABASE_URL: this.databaseUrl ?? "" };
  }

  async open(limits: Partial<StoreLimits> = {}, databaseUrl = this.databaseUrl): Promise<Store> {
    const store = await openStore({
      ...TEST_GAMES,
      games: this.games,
      keepDays: this.keepDays,
      dataDir: this.dataDir,
      databaseUrl,
      log: pino({}, { write: (line) => this.logged.push(line) }),
      process: { processId: `process-${this.stores.length}`, publicAddress: null, peerUrl: null },
      limits: { batchMs: 30, readWaitMs: 10_000, claimWaitMs: 10_000, ...limits },
    });
    this.stores.push(store);
    return store;
  }

  async query<Row extends object>(sql: string): Promise<Row[]> {
    if (this.databaseUrl) return queryPostgres(this.databaseUrl, sql);
    const sqlite = new Sqlite(this.file);
    try {
      const statement = sqlite.prepare<[], Row>(sql);
      if (statement.reader) return statement.all();
      statement.run();
      return [];
    } finally {
      sqlite.close();
    }
  }

  async remove(): Promise<void> {
    await Promise.all(this.stores.map((store) => store.close()));
    rmSync(this.dataDir, { recursive: true, force: true });
  }
}
