import { In, type EntityManager } from "typeorm";
import { Sessions } from "../entities.ts";
import { RENEWALS_PER_LEASE } from "../limits.ts";
import { heldTenures } from "../sessions/heldTenures.ts";
import type { Recording } from "../sessions/Recording.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { Roster } from "./Roster.ts";
import type { StallDetector } from "./StallDetector.ts";

const BEATS_PER_RENEWAL = 5;

/** Renews this process's lease, and makes the sessions that it holds agree with those that the database gives it. */
export class OwnershipWatch {
  private timer?: NodeJS.Timeout;
  private checking?: Promise<void>;
  private beatsToRenewal = BEATS_PER_RENEWAL;
  /** While this process was off the roster, another may have begun a takeover. */
  private wasStruckOff = false;

  constructor(
    private readonly parts: StoreParts,
    private readonly roster: Roster,
    private readonly recording: Recording,
    private readonly stalls: StallDetector,
  ) {}

  start(): void {
    const beatMs = this.parts.limits.leaseMs / RENEWALS_PER_LEASE / BEATS_PER_RENEWAL;
    this.timer = setInterval(() => {
      this.stalls.beat();
      if (--this.beatsToRenewal <= 0 || this.stalls.inDoubt) this.checkNow();
    }, beatMs).unref();
  }

  checkNow(): void {
    if (!this.timer) return;
    this.checking ??= this.stalls.settle(() => this.check()).finally(() => (this.checking = undefined));
  }

  /** Resolves when no renewal is under way any more. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.checking;
  }

  private async check(): Promise<void> {
    const { trouble } = this.parts;
    this.beatsToRenewal = BEATS_PER_RENEWAL;
    try {
      // One dead connection in the pool is no outage.
      await trouble.inTime(this.renewAndCompare().catch(() => this.renewAndCompare()));
      trouble.clear("reaching");
    } catch (error) {
      this.beatsToRenewal = 0;
      trouble.report("reaching", error);
    }
  }

  private async renewAndCompare(): Promise<void> {
    const { database } = this.parts;
    if (!this.timer) return;
    if ((await database.run((manager) => this.roster.renew(manager))) === "rejoined")
      this.wasStruckOff = true;
    if (this.wasStruckOff) {
      await database.transaction((manager) => this.compare(manager, { lock: true }));
      this.wasStruckOff = false;
    } else {
      await database.run((manager) => this.compare(manager, { lock: false }));
    }
  }

  private async compare(manager: EntityManager, { lock }: { lock: boolean }): Promise<void> {
    const { runId } = this.parts;
    const confirmed = [...this.recording.tenures].filter(({ hasRow }) => hasRow);
    const stored = await heldTenures(manager, runId, { lock });
    for (const tenure of confirmed) {
      if (tenure.state === "open" && !stored.has(tenure.id)) this.recording.lose(tenure);
    }

    // What is left is ours by an adoption whose answer was lost, or by a last write that was dropped.
    for (const { id } of [...confirmed, ...this.recording.tenures]) stored.delete(id);
    if (stored.size > 0) await manager.update(Sessions, { runId, tenure: In([...stored]) }, { runId: null });
  }
}
