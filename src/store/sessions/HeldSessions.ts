import type { Logger } from "pino";
import type { EntityManager } from "typeorm";
import { mapInSlices } from "../../slices.ts";
import { within } from "../../within.ts";
import { BatchWriter, type BatchPlan } from "../batching/BatchWriter.ts";
import { writesOf } from "../batching/WriteQueue.ts";
import type { StoreParts } from "../StoreParts.ts";
import { saveBatch } from "./saveBatch.ts";
import { SessionLease } from "./SessionLease.ts";
import { PRIORITY, type Change, type Write } from "./writes.ts";

/** The sessions that this process holds, and what each batch writes of them. */
export class HeldSessions implements BatchPlan<Write> {
  /** The open leases, and those that are over but still have writes queued. */
  readonly leases = new Set<SessionLease>();
  readonly writer: BatchWriter<Write>;
  readonly log: Logger;
  private stopped = false;

  constructor(
    private readonly parts: StoreParts,
    readonly isCurrent: () => boolean,
  ) {
    this.log = parts.log;
    this.writer = new BatchWriter(parts, this);
  }

  begin(code: string, game: string): SessionLease {
    const lease = new SessionLease(code, game, this);
    this.leases.add(lease);
    return lease;
  }

  async claim(code: string, game: string): Promise<SessionLease | undefined> {
    for (const held of this.leases) if (held.code === code && held.state !== "closed") return undefined;
    const lease = this.begin(code, game);
    this.enqueue(lease, { type: "touch" });
    if (this.parts.health.problem === undefined) {
      await within(this.parts.limits.claimWaitMs, this.writer.flush(), () => false);
    }
    return lease.state === "open" ? lease : undefined;
  }

  /** Whether this session's close or release is still in the queue. */
  isFinishing(code: string): boolean {
    return [...this.leases].some((lease) => lease.code === code && lease.state !== "open");
  }

  lose(lease: SessionLease): void {
    if (lease.state === "open" && lease.hasRow) {
      this.log.warn({ sessionId: lease.code }, "Another process has taken the session over");
    }
    this.leases.delete(lease);
    lease.lose();
  }

  enqueue(lease: SessionLease, change: Change): void {
    if (this.stopped) return;
    lease.writesMade++;
    lease.queuedWrites++;
    this.writer.push({ ...change, lease }, PRIORITY[change.type]);
  }

  flushSoon(): void {
    if (!this.stopped) void this.writer.flush();
  }

  /** Resolves when what is queued has been committed, or after a bounded wait. */
  async drain(): Promise<void> {
    const { lastWriteWaitMs } = this.parts.limits;
    const deadline = performance.now() + lastWriteWaitMs;
    while (!this.stopped && performance.now() < deadline) {
      if (await within(deadline - performance.now(), this.writer.writeEverything(), () => false)) return;
      await new Promise((resolve) => setTimeout(resolve, lastWriteWaitMs / 50));
    }
  }

  async stop(): Promise<void> {
    await this.drain();
    this.stopped = true;
    this.writer.stop();
    const writes = this.writer.queued;
    if (writes > 0) this.log.error({ writes }, "Stopping with writes that the database has not taken");
  }

  hasUnsavedChanges(): boolean {
    return this.unsaved().length > 0;
  }

  /**
   * A session's checkpoint goes with its every write, so that its snapshot and its log always agree. Games step
   * while the checkpoints are taken, so a session that has queued more since then gives another.
   */
  async prepareUnqueued(queued: Write[], regular: boolean): Promise<(queued: Write[]) => Write[]> {
    const taken = new Map<SessionLease, { write: Write; afterWrites: number }>();
    const take = (lease: SessionLease) => {
      if (lease.state !== "open" || taken.get(lease)?.afterWrites === lease.writesMade) return;
      const checkpoint = lease.takeCheckpoint();
      const write: Write = checkpoint ? { type: "checkpoint", checkpoint, lease } : { type: "touch", lease };
      taken.set(lease, { write, afterWrites: lease.writesMade });
    };
    await mapInSlices([...queued.map(({ lease }) => lease), ...(regular ? this.unsaved() : [])], take);
    return (queuedNow) => {
      for (const { lease } of queuedNow) take(lease);
      return writesOf([...taken.values()]).filter(({ lease }) => lease.state === "open");
    };
  }

  async apply(manager: EntityManager, writes: Write[]): Promise<() => void> {
    const owners = await saveBatch(manager, this.parts, writes);
    return () => {
      for (const lease of new Set(writes.map(({ lease }) => lease))) {
        if (owners.has(lease)) lease.confirm();
        else this.lose(lease);
      }
    };
  }

  onDequeued({ lease }: Write): void {
    if (--lease.queuedWrites === 0 && lease.state !== "open") this.leases.delete(lease);
  }

  private unsaved(): SessionLease[] {
    return [...this.leases].filter((lease) => lease.isUnsaved);
  }
}
