import { In, Not } from "typeorm";
import { WriteMarks } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { OrphanedSessions } from "./OrphanedSessions.ts";
import type { ProcessRegistry } from "./ProcessRegistry.ts";

const SWEEPS_TO_EXPIRY = 30;

/** Counts for how many sweeps in a row each key has been seen. */
class SweepCounter {
  private counts = new Map<string, number>();

  /** Takes the keys that this sweep has found, and returns those that have been there for `orphanMs`. */
  see(keys: string[]): string[] {
    this.counts = new Map(keys.map((key) => [key, (this.counts.get(key) ?? 0) + 1]));
    return [...this.counts].filter(([, count]) => count > SWEEPS_TO_EXPIRY).map(([key]) => key);
  }
}

/**
 * Closes the orphans that nobody adopts, and removes what dead processes left behind. It counts its own
 * sweeps and not the clock, so the time for which the server was off or the database away does not count.
 */
export class Sweeper {
  private readonly orphaned = new SweepCounter();
  private readonly departed = new SweepCounter();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly parts: StoreParts,
    private readonly registry: ProcessRegistry,
    private readonly orphans: OrphanedSessions,
  ) {}

  start(): void {
    const { limits, database, log } = this.parts;
    this.timer = setTimeout(() => {
      void this.sweep()
        .catch((error: unknown) => log.debug(`A sweep failed. ${database.explain(error)}`))
        .finally(() => this.timer?.refresh());
    }, limits.orphanMs / SWEEPS_TO_EXPIRY).unref();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private async sweep(): Promise<void> {
    const { health, log } = this.parts;
    const orphans = await health.read((manager) => this.orphans.list(manager));
    const expired = this.orphaned.see(orphans.map(({ leaseId }) => leaseId));
    for (const sessionId of expired.length > 0 ? await this.orphans.close(expired) : []) {
      log.info({ sessionId }, "Closed a session that nobody returned to");
    }

    await health.read(async (manager) => {
      const running = [...(await this.registry.running(manager)).keys()];
      const marks = await manager.findBy(WriteMarks, { runId: Not(In(running)) });
      const dead = this.departed.see(marks.map(({ runId }) => runId));
      if (dead.length > 0) await manager.delete(WriteMarks, { runId: In(dead) });
    });
  }
}
