import { EventEmitter } from "node:events";
import type pg from "pg";
import { DataSource, type DataSourceOptions, type QueryRunner } from "typeorm";
import { StartError } from "../../StartError.ts";
import type { StoreLimits } from "../limits.ts";
import { within } from "../../within.ts";
import type { Database, Work } from "./Database.ts";
import { escapingClient, PostgresClient } from "./PostgresClient.ts";
import { checkEncoding, type OtherEncoding } from "./postgresEncoding.ts";
import { connectionStringFor, explainPostgresFailure, parsePostgresUrl } from "./postgresUrl.ts";
import { migrate, SCHEMA } from "./schema.ts";

const POOL_SIZE = 6;
const MIGRATION_MS = 10 * 60_000;
const DISCONNECT_MS = 1000;

/** With a process's `runId` after it, this is the `application_name` of its connections. */
export const CONNECTION_PREFIX = "hippo-server ";

export function postgresOptions(pool: pg.PoolConfig) {
  return {
    ...SCHEMA,
    type: "postgres",
    installExtensions: false,
    extra: { Client: PostgresClient, ...pool },
  } satisfies DataSourceOptions;
}

export class PostgresDatabase extends EventEmitter<{ connectionLost: [] }> implements Database {
  readonly kind = "postgres";
  private readonly source: DataSource;

  private constructor(
    private readonly url: URL,
    pool: pg.PoolConfig,
    private readonly limits: StoreLimits,
    readonly warning: string | undefined,
  ) {
    super();
    this.source = new DataSource({
      ...postgresOptions({ ...pool, max: POOL_SIZE, query_timeout: limits.statementMs, keepAlive: true }),
      poolErrorHandler: () => this.emit("connectionLost"),
    });
  }

  static async open(databaseUrl: string, runId: string, limits: StoreLimits): Promise<PostgresDatabase> {
    const url = parsePostgresUrl(databaseUrl);
    try {
      const pool = {
        connectionString: await connectionStringFor(url, limits.statementMs),
        connectionTimeoutMillis: limits.statementMs,
        application_name: CONNECTION_PREFIX + runId,
      };
      const encoding = await migrateAlone(pool);
      const Client = encoding ? escapingClient(encoding.escape) : PostgresClient;
      const database = new PostgresDatabase(url, { ...pool, Client }, limits, encoding?.warning);
      await database.source.initialize();
      return database;
    } catch (error) {
      if (error instanceof StartError) throw error;
      throw new StartError(`DATABASE_URL cannot be used. ${explainPostgresFailure(error, url)}`);
    }
  }

  run<T>(work: Work<T>): Promise<T> {
    return this.withConnection((runner) => work(runner.manager));
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return this.withConnection(async (runner) => {
      await runner.startTransaction();
      await runner.query(
        `SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
         SET LOCAL statement_timeout = ${this.limits.statementMs};
         SET LOCAL idle_in_transaction_session_timeout = ${Math.ceil(this.limits.leaseMs / 2)}`,
      );
      const result = await work(runner.manager);
      await runner.commitTransaction();
      return result;
    });
  }

  /** PostgreSQL's autovacuum removes deleted rows by itself. */
  eraseDeleted(): Promise<void> {
    return Promise.resolve();
  }

  explain(error: unknown): string {
    return explainPostgresFailure(error, this.url);
  }

  close(): Promise<void> {
    return within(DISCONNECT_MS, this.source.destroy(), () => undefined);
  }

  private async withConnection<T>(use: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const runner = this.source.createQueryRunner();
    const client = (await runner.connect()) as pg.Client;
    try {
      return await use(runner);
    } catch (error) {
      // Hanging up rolls back without waiting for an answer, and keeps a dead connection out of the pool.
      void client.end();
      throw error;
    } finally {
      await runner.release();
    }
  }
}

/** Migrates on a connection of its own, since a migration may take far longer than any other statement. */
async function migrateAlone(pool: pg.PoolConfig): Promise<OtherEncoding | undefined> {
  const source = await new DataSource(postgresOptions({ ...pool, query_timeout: MIGRATION_MS })).initialize();
  try {
    const runner = source.createQueryRunner();
    await runner.startTransaction("READ COMMITTED");
    await runner.query("SET LOCAL idle_in_transaction_session_timeout = '30s'");
    await runner.query("SELECT pg_advisory_xact_lock(hashtext($1))", [SCHEMA.migrationsTableName]);
    const encoding = await checkEncoding(runner);
    await migrate(runner, "The database at DATABASE_URL");
    await runner.commitTransaction();
    return encoding;
  } finally {
    await source.destroy();
  }
}
