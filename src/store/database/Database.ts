import type { EntityManager } from "typeorm";

export type Work<T> = (manager: EntityManager) => Promise<T>;

/** What differs between SQLite and PostgreSQL. A `Work` uses only the manager that it is given. */
export interface Database {
  readonly kind: "sqlite" | "postgres";
  /** What the admin should be told at each start. */
  readonly warning?: string;
  /** Each statement commits by itself. */
  run<T>(work: Work<T>): Promise<T>;
  transaction<T>(work: Work<T>): Promise<T>;
  /** Removes the copies of deleted rows, as far as the database can. With `now` it puts nothing off, or it rejects. */
  eraseDeleted(when?: { now: boolean }): Promise<void>;
  /** One line about a failure, with no password and none of a statement's values. */
  explain(error: unknown): string;
  close(): Promise<void>;
}
