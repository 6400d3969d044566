import { extname } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import type { Answer, Outcome, Setup } from "./sqliteWorker.ts";

/** Another program's lock holds up every statement behind it, so a batch gives up soon and is tried again. */
export const LOCK_WAIT_MS = 20;

/**
 * Each statement takes a turn of the event loop. A flood makes the turns so long that saving would fall seconds behind.
 * So once an answer has lain unread this long, the next ones are waited for on the spot, for a moment.
 */
const CATCHING_UP = { afterMs: 30, forMs: 4 };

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
  readonly #port: MessagePort;
  readonly #answers = new Int32Array(new SharedArrayBuffer(4));
  /** The worker answers in the order in which it was asked. */
  readonly #waiting: PromiseWithResolvers<Outcome>[] = [];
  readonly #exited: Promise<void>;
  #endedBy: Error | undefined;
  #catchUpUntil = 0;

  constructor(file: string) {
    const script = new URL(`sqliteWorker${EXTENSION}`, import.meta.url);
    const { port1, port2 } = new MessageChannel();
    const workerData: Setup = { file, port: port2, answers: this.#answers };
    const worker = new Worker(script, { workerData, transferList: [port2], execArgv: WORKER_FLAGS });
    this.#port = port1.on("message", (answer: Answer) => {
      if (Date.now() - answer.sentAt > CATCHING_UP.afterMs)
        this.#catchUpUntil = performance.now() + CATCHING_UP.forMs;
      this.#settle(answer);
    });
    worker.on("error", (error: Error) => (this.#endedBy = error));
    this.#exited = new Promise((resolve) => worker.once("exit", resolve)).then(() => {
      while (this.#takeAnswer());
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
    this.#port.postMessage({ sql, values });
    const outcome = Promise.withResolvers<Outcome>();
    this.#waiting.push(outcome);
    this.#catchUp();
    return outcome.promise;
  }

  close(): Promise<void> {
    this.#port.postMessage("close");
    return this.#exited;
  }

  #catchUp(): void {
    while (this.#waiting.length > 0 && performance.now() < this.#catchUpUntil) {
      const answers = Atomics.load(this.#answers, 0);
      if (!this.#takeAnswer())
        Atomics.wait(this.#answers, 0, answers, this.#catchUpUntil - performance.now());
    }
  }

  /** Says whether there was one. */
  #takeAnswer(): boolean {
    const received = receiveMessageOnPort(this.#port);
    if (received) this.#settle(received.message as Answer);
    return received !== undefined;
  }

  #settle(answer: Answer): void {
    const asked = this.#waiting.shift();
    if ("outcome" in answer) asked?.resolve(answer.outcome);
    else asked?.reject(Object.assign(answer.error as Error, { code: answer.code }));
  }
}
