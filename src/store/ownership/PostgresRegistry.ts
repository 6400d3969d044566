import { setTimeout as sleep } from "node:timers/promises";
import type { EntityManager } from "typeorm";
import type { ProcessRecord } from "../contract.ts";
import { CONNECTION_PREFIX } from "../database/postgres.ts";
import { Processes } from "../entities.ts";
import { RENEWALS_PER_LEASE } from "../limits.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { ProcessRegistry } from "./ProcessRegistry.ts";

const inMs = (time: string) => `(extract(epoch FROM ${time}) * 1000)::float8`;
const NOW = inMs("clock_timestamp()");
const DATABASE_START = inMs("pg_postmaster_start_time()");
const HAS_NO_CONNECTION = `NOT EXISTS
  (SELECT FROM pg_stat_activity WHERE application_name = '${CONNECTION_PREFIX}' || hippo_processes.run_id)`;

/** Keeps a row for each process, which that process renews by the database's clock. */
export class PostgresRegistry implements ProcessRegistry {
  /** When this process last renewed its row, and since when it has done so without a gap. */
  private renewedAt = -Infinity;
  private steadySince = Infinity;

  constructor(
    private readonly parts: StoreParts,
    private readonly self: ProcessRecord,
  ) {}

  async running(manager: EntityManager): Promise<Map<string, ProcessRecord>> {
    const running = new Map([[this.parts.runId, this.self]]);
    for (const { runId, processId, publicAddress, peerUrl, peerKey } of await manager.find(Processes)) {
      running.set(runId, { processId, publicAddress, peerUrl, peerKey });
    }
    return running;
  }

  async renew(manager: EntityManager): Promise<"renewed" | "rejoined"> {
    const { runId, limits } = this.parts;
    const { processId, publicAddress, peerUrl, peerKey } = this.self;
    const [{ now, inserted }] = await manager.query<[{ now: number; inserted: boolean }]>(
      `INSERT INTO hippo_processes (run_id, process_id, public_address, peer_url, peer_key, renewed_at)
       VALUES ($1, $2, $3, $4, $5, ${NOW}) ON CONFLICT (run_id) DO UPDATE SET renewed_at = ${NOW}
       RETURNING renewed_at AS now, xmax = 0 AS inserted`,
      [runId, processId, publicAddress, peerUrl, peerKey],
    );
    // After an outage every row looks stale, so another's silence counts only while our own renewals got through.
    if (Math.abs(now - this.renewedAt) > limits.leaseMs / 2) this.steadySince = now;
    this.renewedAt = now;
    if (now - this.steadySince >= limits.leaseMs) await removeSilent(manager, now - limits.leaseMs);
    return inserted ? "rejoined" : "renewed";
  }

  /**
   * A killed process's connections close at once. So do those of a live one that is cut off, which is why
   * each suspect gets the time to connect again and to make its next renewal.
   */
  async removeDead(): Promise<void> {
    const { database, limits } = this.parts;
    const renewalMs = limits.leaseMs / RENEWALS_PER_LEASE;
    const suspects = await database.run((manager) =>
      manager.query<{ run_id: string; renewed_at: number; now: number; database_start: number }[]>(
        `SELECT run_id, renewed_at, ${NOW} AS now, ${DATABASE_START} AS database_start FROM hippo_processes
         WHERE ${HAS_NO_CONNECTION} AND run_id IN (SELECT run_id FROM hippo_sessions)`,
      ),
    );
    if (suspects.length === 0) return;

    const waits = suspects.map(({ renewed_at, now, database_start }) =>
      renewed_at < database_start
        ? database_start + limits.leaseMs - now
        : renewed_at + 1.25 * renewalMs - now,
    );
    await sleep(Math.min(limits.leaseMs, Math.max(0.3 * renewalMs, ...waits)));
    await database.run(async (manager) => {
      for (const { run_id, renewed_at } of suspects) {
        await manager.query(
          `DELETE FROM hippo_processes WHERE run_id = $1 AND renewed_at = $2 AND ${HAS_NO_CONNECTION}`,
          [run_id, renewed_at],
        );
      }
    });
  }

  async leave(manager: EntityManager): Promise<void> {
    await manager.delete(Processes, { runId: this.parts.runId });
  }
}

async function removeSilent(manager: EntityManager, renewedBefore: number): Promise<void> {
  const [silent] = await manager.query<[{ run_id: string }[]]>(
    "DELETE FROM hippo_processes WHERE renewed_at < $1 RETURNING run_id",
    [renewedBefore],
  );
  if (silent.length === 0) return;
  // A process that froze while sending a statement holds its locks beyond any of PostgreSQL's time-outs.
  await manager.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE application_name = ANY($1) AND usename = current_user AND xact_start IS NOT NULL`,
    [silent.map(({ run_id }) => CONNECTION_PREFIX + run_id)],
  );
}
