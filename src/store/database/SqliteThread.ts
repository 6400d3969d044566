import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Answer, Outcome } from "./sqliteWorker.ts";

/** Another program's lock holds up every statement behind it, so a batch gives up soon and is tried again. */
export const LOCK_WAIT_MS = 20;

const PRAGMAS = [
  `busy_timeout = ${LOCK_WAIT_MS}`,
  "journal_mode = WAL",
  "synchronous = NORMAL",
  "secure_delete = ON",
  "cache_size = -4000",
];

/** The built server has the worker as JavaScript. The tests run it from its source. */
const EXTENSION = extname(import.meta.url);
const WORKER_FLAGS = EXTENSION === ".ts" ? ["--experimental-strip-types", "--no-warnings"] : [];

/**
 * A SQLite connection on a thread of its own, so that no game waits for the disk. TypeORM's `better-sqlite3` driver
 * cannot await a statement, but its `capacitor` driver can, and takes any connection that has these methods.
 */
export class SqliteThread {
  readonly #worker: Worker;
  /** The worker answers in the order in which it was asked. */
  readonly #waiting: PromiseWithResolvers<Outcome>[] = [];
  readonly #exited: Promise<void>;
  #endedBy: Error | undefined;

  constructor(file: string) {
    const script = new URL(`sqliteWorker${EXTENSION}`, import.meta.url);
    this.#worker = new Worker(script, { workerData: file, execArgv: WORKER_FLAGS });
    this.#worker.on("message", (answer: Answer) => this.#settle(answer));
    this.#worker.on("error", (error: Error) => (this.#endedBy = error));
    this.#exited = new Promise((resolve) => this.#worker.once("exit", resolve)).then(() => {
      this.#endedBy ??= new Error("The database is closed");
      for (const { reject } of this.#waiting.splice(0)) reject(this.#endedBy);
    });
  }

  async open(): Promise<void> {
    try {
      for (const pragma of PRAGMAS) await this.execute(`PRAGMA ${pragma}`);
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  execute(sql: string): Promise<Outcome> {
    return this.query(sql);
  }

  run(sql: string, values?: unknown[]): Promise<Outcome> {
    return this.query(sql, values);
  }

  query(sql: string, values: unknown[] = []): Promise<Outcome> {
    if (this.#endedBy) return Promise.reject(this.#endedBy);
    this.#worker.postMessage({ sql, values });
    const outcome = Promise.withResolvers<Outcome>();
    this.#waiting.push(outcome);
    return outcome.promise;
  }

  close(): Promise<void> {
    this.#worker.postMessage("close");
    return this.#exited;
  }

  #settle(answer: Answer): void {
    const asked = this.#waiting.shift();
    if ("outcome" in answer) asked?.resolve(answer.outcome);
    else asked?.reject(Object.assign(answer.error as Error, { code: answer.code }));
  }
}
