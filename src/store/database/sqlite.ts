import { statSync } from "node:fs";
import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import type Sqlite from "better-sqlite3";
import { DataSource, type DataSourceOptions } from "typeorm";
import { StartError } from "../../StartError.ts";
import type { Database, Work } from "./Database.ts";
import { rewriteInWorker } from "./rewriteInWorker.ts";
import { migrate, SCHEMA } from "./schema.ts";
import { explainSqliteFailure, inspectSqliteFile, lockSqliteFile, sqlitePath } from "./sqliteFile.ts";

/** Rewriting a larger file would hold up the games, so it waits for the server to stop. */
const QUICK_REWRITE_BYTES = 4 * 1024 * 1024;

export function sqliteOptions(dataDir: string): DataSourceOptions {
  return {
    ...SCHEMA,
    type: "better-sqlite3",
    database: sqlitePath(dataDir),
    // Waiting for another program's lock stops every game, so a batch gives up soon and is tried again.
    timeout: 20,
    prepareDatabase(sqlite: Sqlite.Database) {
      sqlite.pragma("journal_mode = WAL");
      sqlite.pragma("synchronous = NORMAL");
      sqlite.pragma("secure_delete = ON");
      sqlite.pragma("cache_size = -4000");
    },
  };
}

class SqliteDatabase implements Database {
  readonly kind = "sqlite";
  private lastWork: Promise<unknown> = Promise.resolve();
  private needsRewrite = false;

  constructor(
    private readonly source: DataSource,
    private readonly file: string,
    private readonly lock: { close(): void },
  ) {}

  /** Runs one work at a time: there is one connection, and whatever overlapped a transaction would become part of it. */
  run<T>(work: Work<T>): Promise<T> {
    const result = this.lastWork.then(() => work(this.source.manager));
    // The result is dropped here, or a batch's snapshots would outlive the quick garbage collections.
    this.lastWork = Promise.allSettled([result]).then(() => undefined);
    return result;
  }

  /** In plain SQL, as TypeORM loses count of its transactions when SQLite rolls one back on a full disk. */
  transaction<T>(work: Work<T>): Promise<T> {
    return this.run(async (manager) => {
      await manager.query("BEGIN IMMEDIATE");
      try {
        const result = await work(manager);
        // A commit may wait for the disk, so a step that is due goes first.
        await yieldToEventLoop();
        await manager.query("COMMIT");
        return result;
      } catch (error) {
        await manager.query("ROLLBACK").catch(() => undefined);
        throw error;
      }
    });
  }

  /** `secure_delete` zeroes the rows, but not the copies that a page keeps of rows that once moved out of it. */
  eraseDeleted({ now } = { now: false }): Promise<void> {
    return this.run(async (manager) => {
      this.needsRewrite = true;
      if (now) {
        await rewriteInWorker(this.file);
        this.needsRewrite = false;
        return;
      }
      if (statSync(this.file).size <= QUICK_REWRITE_BYTES) await this.rewrite();
      await manager.query("PRAGMA wal_checkpoint(TRUNCATE)");
    });
  }

  explain(error: unknown): string {
    return explainSqliteFailure(error, this.file);
  }

  close(): Promise<void> {
    return this.run(async () => {
      if (this.needsRewrite) await this.rewrite();
      if (this.source.isInitialized) await this.source.destroy();
      this.lock.close();
    });
  }

  /** The rewrite stays due if it fails, as when the disk is full or another program has the file. */
  private async rewrite(): Promise<void> {
    this.needsRewrite = await this.source.query("VACUUM").then(
      () => false,
      () => true,
    );
  }
}

export async function openSqlite(dataDir: string): Promise<Database> {
  const file = sqlitePath(dataDir);
  const source = new DataSource(sqliteOptions(dataDir));
  let database: Database | undefined;
  try {
    database = new SqliteDatabase(source, file, lockSqliteFile(file));
    inspectSqliteFile(file);
    await source.initialize();
    const runner = source.createQueryRunner();
    await runner.beforeMigration();
    await database.transaction(() => migrate(runner, file));
    await runner.afterMigration();
    return database;
  } catch (error) {
    await database?.close();
    throw error instanceof StartError ? error : new StartError(explainSqliteFailure(error, file));
  }
}
