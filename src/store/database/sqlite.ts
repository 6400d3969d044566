import { statSync } from "node:fs";
import { DataSource, type DataSourceOptions } from "typeorm";
import { StartError } from "../../StartError.ts";
import type { Database, Work } from "./Database.ts";
import { migrate, SCHEMA } from "./schema.ts";
import { explainSqliteFailure, inspectSqliteFile, lockSqliteFile, sqlitePath } from "./sqliteFile.ts";
import { LOCK_WAIT_MS, SqliteThread } from "./SqliteThread.ts";

/** Nothing is saved while the file is rewritten. So a larger one waits for the server to stop, unless a child is erased. */
const QUICK_REWRITE_BYTES = 4 * 1024 * 1024;
/** Another program's reading, such as a backup, keeps the old pages in the WAL. An erasure waits this long for it. */
const WAIT_FOR_READERS_MS = 5000;

export function sqliteOptions(dataDir: string): DataSourceOptions {
  const driver = { createConnection: (file: string) => new SqliteThread(file) };
  return { ...SCHEMA, type: "capacitor", database: sqlitePath(dataDir), driver };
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
      if (now) return this.rewriteOrFail();
      if (statSync(this.file).size <= QUICK_REWRITE_BYTES) await this.tryRewrite();
      await manager.query("PRAGMA wal_checkpoint(TRUNCATE)");
    });
  }

  explain(error: unknown): string {
    return explainSqliteFailure(error, this.file);
  }

  close(): Promise<void> {
    return this.run(async () => {
      if (this.needsRewrite) await this.tryRewrite();
      if (this.source.isInitialized) await this.source.destroy();
      this.lock.close();
    });
  }

  /** The rewrite stays due if it fails, as when the disk is full or another program has the file. */
  private async tryRewrite(): Promise<void> {
    this.needsRewrite = await this.source.query("VACUUM").then(
      () => false,
      () => true,
    );
  }

  private async rewriteOrFail(): Promise<void> {
    await this.source.query(`PRAGMA busy_timeout = ${WAIT_FOR_READERS_MS}`);
    try {
      await this.source.query("VACUUM");
      const [{ busy }] = await this.source.query<[{ busy: number }]>("PRAGMA wal_checkpoint(TRUNCATE)");
      if (busy) throw new Error("another program is reading the database");
      this.needsRewrite = false;
    } finally {
      await this.source.query(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
    }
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
