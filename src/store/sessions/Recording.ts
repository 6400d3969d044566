import type { Logger } from "pino";
import type { EntityManager } from "typeorm";
import { within } from "../../within.ts";
import { BatchWriter, type BatchPlan } from "../batching/BatchWriter.ts";
import type { StoreParts } from "../StoreParts.ts";
import { saveBatch } from "./saveBatch.ts";
import { Tenure, type TenureHost } from "./Tenure.ts";
import { WORTH, type Change, type Write } from "./writes.ts";

/** The sessions that this process holds, and their way into the batches. */
export class Recording implements TenureHost, BatchPlan<Write<Tenure>> {
  /** The open ones, and those that are over but still have writes queued. */
  readonly tenures = new Set<Tenure>();
  readonly writer: BatchWriter<Write<Tenure>>;
  readonly log: Logger;
  private stopped = false;

  constructor(
    private readonly parts: StoreParts,
    readonly isCurrent: () => boolean,
  ) {
    this.log = parts.log;
    this.writer = new BatchWriter(parts, this);
  }

  begin(code: string): Tenure {
    const tenure = new Tenure(code, this);
    this.tenures.add(tenure);
    return tenure;
  }

  async claim(code: string): Promise<Tenure | undefined> {
    for (const held of this.tenures) if (held.code === code && held.state !== "closed") return undefined;
    const tenure = this.begin(code);
    this.enqueue(tenure, { type: "touch" });
    if (this.parts.trouble.problem === undefined) {
      await within(this.parts.limits.claimWaitMs, this.writer.flush(), () => false);
    }
    return tenure.state === "open" ? tenure : undefined;
  }

  isFinishing(code: string): boolean {
    return [...this.tenures].some((tenure) => tenure.code === code && tenure.state !== "open");
  }

  lose(tenure: Tenure): void {
    if (tenure.state === "open" && tenure.hasRow) {
      this.log.warn({ sessionId: tenure.code }, "Another process has taken the session over");
    }
    this.tenures.delete(tenure);
    tenure.lose();
  }

  enqueue(tenure: Tenure, change: Change): void {
    if (this.stopped) return;
    tenure.queuedWrites++;
    this.writer.push({ ...change, by: tenure }, WORTH[change.type]);
  }

  hurry(): void {
    if (!this.stopped) void this.writer.flush();
  }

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

  hasNews(): boolean {
    return this.unsaved().length > 0;
  }

  /** A session's checkpoint goes with its every write, so that its snapshot and its log always agree. */
  lastWords(queued: Write<Tenure>[], regular: boolean): Write<Tenure>[] {
    const due = new Set([...queued.map(({ by }) => by), ...(regular ? this.unsaved() : [])]);
    return [...due]
      .filter(({ state }) => state === "open")
      .map((by) => {
        const checkpoint = by.takeCheckpoint();
        return checkpoint ? { type: "checkpoint", checkpoint, by } : { type: "touch", by };
      });
  }

  async apply(manager: EntityManager, writes: Write<Tenure>[]): Promise<() => void> {
    const owners = await saveBatch(manager, this.parts.runId, writes);
    return () => {
      for (const tenure of new Set(writes.map(({ by }) => by))) {
        if (owners.has(tenure)) tenure.confirm();
        else this.lose(tenure);
      }
    };
  }

  left({ by }: Write<Tenure>): void {
    if (--by.queuedWrites === 0 && by.state !== "open") this.tenures.delete(by);
  }

  private unsaved(): Tenure[] {
    return [...this.tenures].filter((tenure) => tenure.isUnsaved);
  }
}
