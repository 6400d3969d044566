import type { EntityManager } from "typeorm";

export type Work<T> = (manager: EntityManager) => Promise<T>;

/** What differs between SQLite and PostgreSQL. A `Work` uses only the manager that it is given. */
export interface Database {
  readonly kind: "sqlite" | "postgres";
  /** Each statement commits by itself. */
  run<T>(work: Work<T>): Promise<T>;
  transaction<T>(work: Work<T>): Promise<T>;
  /** Removes the copies of deleted rows that the database keeps, as far as it can. */
  eraseDeleted(): Promise<void>;
  /** One line about a failure, with no password and none of a statement's values. */
  explain(error: unknown): string;
  close(): Promise<void>;
}
