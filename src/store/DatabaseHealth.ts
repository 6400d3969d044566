import type { Logger } from "pino";
import type { Database, Work } from "./database/Database.ts";
import { within } from "../within.ts";

type Activity = "reaching" | "writing";

/** What is wrong with the database now. It logs when a failure begins and ends, not at each retry. */
export class DatabaseHealth {
  private readonly problems = new Map<Activity, string>();

  constructor(
    private readonly database: Database,
    private readonly readWaitMs: number,
    private readonly log: Logger,
  ) {
    if (database.warning) log.warn(database.warning);
  }

  get problem(): string | undefined {
    return this.problems.get("reaching") ?? this.problems.get("writing");
  }

  report(activity: Activity, error: unknown): void {
    const problem = this.database.explain(error);
    if (this.problems.size === 0)
      this.log.error({ problem }, "The database is failing; games go on and writes wait");
    this.problems.set(activity, problem);
  }

  clear(activity: Activity): void {
    if (this.problems.delete(activity) && this.problems.size === 0) this.log.info("The database works again");
  }

  /** Runs a task that somebody waits for. It rejects at once in a known outage, and after `readWaitMs` in a new one. */
  async failFast<T>(task: () => Promise<T>): Promise<T> {
    const outage = this.problems.get("reaching");
    if (outage !== undefined) throw new Error(outage);
    try {
      return await this.withTimeout(task());
    } catch (error) {
      // eslint-disable-next-line preserve-caught-error -- a failed query carries its values, which hold names
      throw new Error(this.database.explain(error));
    }
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.failFast(() => this.database.run(work));
  }

  withTimeout<T>(task: Promise<T>): Promise<T> {
    return within(this.readWaitMs, task, () => {
      throw new Error(`no answer within ${this.readWaitMs} ms`);
    });
  }
}
