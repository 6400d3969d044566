import { In, Not } from "typeorm";
import { WriteMarks } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { Orphans } from "./Orphans.ts";
import type { Roster } from "./Roster.ts";

const SWEEPS_TO_EXPIRY = 30;

/** Counts for how many sweeps in a row each key has been seen. */
class Sightings {
  private counts = new Map<string, number>();

  /** Returns the keys whose time is up. */
  see(keys: string[]): string[] {
    this.counts = new Map(keys.map((key) => [key, (this.counts.get(key) ?? 0) + 1]));
    return [...this.counts].filter(([, count]) => count > SWEEPS_TO_EXPIRY).map(([key]) => key);
  }
}

/**
 * Closes the orphans that nobody adopts, and removes what dead processes left behind. It counts its own
 * sweeps and not the clock, so the time for which the server was off or the database away is free.
 */
export class Sweeper {
  private readonly orphaned = new Sightings();
  private readonly departed = new Sightings();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly parts: StoreParts,
    private readonly roster: Roster,
    private readonly orphans: Orphans,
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
    const { trouble, log } = this.parts;
    const orphans = await trouble.read((manager) => this.orphans.list(manager));
    const expired = this.orphaned.see(orphans.map(({ tenure }) => tenure));
    for (const sessionId of expired.length > 0 ? await this.orphans.close(expired) : []) {
      log.info({ sessionId }, "Closed a session that nobody returned to");
    }

    await trouble.read(async (manager) => {
      const running = [...(await this.roster.running(manager)).keys()];
      const marks = await manager.findBy(WriteMarks, { runId: Not(In(running)) });
      const dead = this.departed.see(marks.map(({ runId }) => runId));
      if (dead.length > 0) await manager.delete(WriteMarks, { runId: In(dead) });
    });
  }
}
