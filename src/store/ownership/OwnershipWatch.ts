import { In, type EntityManager } from "typeorm";
import { Sessions } from "../entities.ts";
import { RENEWALS_PER_LEASE } from "../limits.ts";
import { storedLeaseIds } from "../sessions/storedLeaseIds.ts";
import type { HeldSessions } from "../sessions/HeldSessions.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { ProcessRegistry } from "./ProcessRegistry.ts";
import type { StallDetector } from "./StallDetector.ts";

const BEATS_PER_RENEWAL = 5;

/** Renews this process's lease, and makes the sessions that it holds agree with those that the database gives it. */
export class OwnershipWatch {
  private timer?: NodeJS.Timeout;
  private checking?: Promise<void>;
  private beatsToRenewal = BEATS_PER_RENEWAL;
  /** While this process was missing from the registry, another may have begun a takeover. */
  private wasRemoved = false;

  constructor(
    private readonly parts: StoreParts,
    private readonly registry: ProcessRegistry,
    private readonly held: HeldSessions,
    private readonly stalls: StallDetector,
  ) {}

  start(): void {
    const beatMs = this.parts.limits.leaseMs / RENEWALS_PER_LEASE / BEATS_PER_RENEWAL;
    this.timer = setInterval(() => {
      this.stalls.beat();
      if (--this.beatsToRenewal <= 0 || this.stalls.needsCheck) this.checkNow();
    }, beatMs).unref();
  }

  checkNow(): void {
    if (!this.timer) return;
    this.checking ??= this.stalls.runCheck(() => this.check()).finally(() => (this.checking = undefined));
  }

  /** Resolves when no renewal is under way any more. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.checking;
  }

  private async check(): Promise<void> {
    const { health } = this.parts;
    this.beatsToRenewal = BEATS_PER_RENEWAL;
    try {
      // One dead connection in the pool is no outage.
      await health.withTimeout(this.renewAndCompare().catch(() => this.renewAndCompare()));
      health.clear("reaching");
    } catch (error) {
      this.beatsToRenewal = 0;
      health.report("reaching", error);
    }
  }

  private async renewAndCompare(): Promise<void> {
    const { database } = this.parts;
    if (!this.timer) return;
    if ((await database.run((manager) => this.registry.renew(manager))) === "rejoined")
      this.wasRemoved = true;
    if (this.wasRemoved) {
      await database.transaction((manager) => this.compare(manager, { lock: true }));
      this.wasRemoved = false;
    } else {
      await database.run((manager) => this.compare(manager, { lock: false }));
    }
  }

  private async compare(manager: EntityManager, { lock }: { lock: boolean }): Promise<void> {
    const { runId } = this.parts;
    const confirmed = [...this.held.leases].filter(({ hasRow }) => hasRow);
    const stored = await storedLeaseIds(manager, runId, { lock });
    for (const lease of confirmed) {
      if (lease.state === "open" && !stored.has(lease.id)) this.held.lose(lease);
    }

    // Rows that name this process but have no lease here are released. They come from an adoption whose
    // answer was lost, or from a close or release that the queue dropped.
    for (const { id } of [...confirmed, ...this.held.leases]) stored.delete(id);
    if (stored.size > 0) await manager.update(Sessions, { runId, leaseId: In([...stored]) }, { runId: null });
  }
}
