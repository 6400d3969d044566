import { insertRows } from "../database/statements.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { AccountScore } from "./contract.ts";
import { ScoreRows } from "./entities.ts";
import { holdAccount } from "./holdAccount.ts";

/** Writes each score at once, and keeps those that fail until the database is back. */
export class ScoreWriter {
  readonly #unwritten: AccountScore[] = [];
  #writing: Promise<void> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(private readonly parts: StoreParts) {}

  async add(score: AccountScore): Promise<void> {
    const { limits, log } = this.parts;
    if (this.#unwritten.length < limits.maxQueuedWrites) this.#unwritten.push(score);
    else log.error("An account's score was dropped: too many are waiting for the database");
    await this.flush();
  }

  /** Resolves when all scores are written, or when one has failed. */
  async flush(): Promise<void> {
    if (this.#unwritten.length > 0) await (this.#writing ??= this.#writeAll());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await this.flush();
    const scores = this.#unwritten.length;
    if (scores > 0) this.parts.log.error({ scores }, "Some accounts' scores could not be saved");
  }

  async #writeAll(): Promise<void> {
    clearTimeout(this.#retry);
    try {
      for (let score = this.#unwritten[0]; score; score = this.#unwritten[0]) {
        await this.#write(score);
        this.#unwritten.shift();
      }
    } catch {
      if (!this.#isClosed) this.#retry = setTimeout(() => void this.flush(), this.parts.limits.batchMs);
    } finally {
      this.#writing = undefined;
    }
  }

  /** A write that seemed to fail may have landed, so the next try must change nothing. */
  #write(score: AccountScore): Promise<void> {
    const { database, health } = this.parts;
    return health.failFast(() =>
      database.transaction(async (manager) => {
        if (await holdAccount(manager, score.accountId))
          await insertRows(manager, ScoreRows, [score], "ON CONFLICT DO NOTHING");
      }),
    );
  }
}
