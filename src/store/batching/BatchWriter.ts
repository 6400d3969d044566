import type { EntityManager } from "typeorm";
import { isBadData } from "../database/failures.ts";
import { insertRows } from "../database/statements.ts";
import { WriteMarks } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import { applyAll, applySkippingRefused } from "./applying.ts";
import { WriteQueue, writesOf } from "./WriteQueue.ts";

const RAISE_MARK = `ON CONFLICT (run_id) DO UPDATE SET landed =
  CASE WHEN excluded.landed > hippo_write_marks.landed THEN excluded.landed ELSE hippo_write_marks.landed END
  RETURNING landed`;

/** What a `BatchWriter` needs to know about its writes. */
export interface BatchPlan<Write> {
  /** Whether a regular batch needs a transaction though nothing is queued. */
  hasUnsavedChanges(): boolean;
  /**
   * Makes the writes that are never queued; repeating one must do no harm. More may be queued meanwhile, so it
   * resolves to a function that gives them for the queue as it then stands.
   */
  prepareUnqueued(queued: Write[], regular: boolean): Promise<(queued: Write[]) => Write[]>;
  /** Resolves to what is to be done once the transaction has committed. */
  apply(manager: EntityManager, writes: Write[]): Promise<() => void>;
  /** The write has left the queue, committed or dropped. */
  onDequeued(write: Write): void;
}

/** Writes in the background: all that is queued in one transaction, which is tried until it commits ("lands"). */
export class BatchWriter<Write> {
  dropped = 0;
  private readonly queue: WriteQueue<Write>;
  private readonly timer: NodeJS.Timeout;
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<boolean>;
  private regularIsDue = false;
  private failing = false;
  private overflowing = false;

  constructor(
    private readonly parts: StoreParts,
    private readonly plan: BatchPlan<Write>,
  ) {
    this.queue = new WriteQueue(parts.limits.maxQueuedWrites);
    this.timer = setInterval(() => void this.writeEverything(), parts.limits.batchMs).unref();
  }

  get queued(): number {
    return this.queue.size;
  }

  push(write: Write, priority: number): void {
    const dropped = this.queue.push(write, priority);
    if (dropped === undefined) return;
    if (!this.overflowing)
      this.parts.log.error("The write queue is full: the least valued writes are dropped");
    this.overflowing = true;
    this.dropped++;
    this.plan.onDequeued(dropped);
  }

  /** Writes the queue now, and says whether it landed. A failing database is left to the regular batches. */
  flush(): Promise<boolean> {
    if (this.queue.size === 0) return Promise.resolve(true);
    return this.failing ? Promise.resolve(false) : this.schedule();
  }

  /** Runs a regular batch now, which also saves the changes that are not in the queue. */
  writeEverything(): Promise<boolean> {
    this.regularIsDue = true;
    return this.schedule();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** All who ask before the next batch begins share it. */
  private schedule(): Promise<boolean> {
    this.next ??= this.running
      .then(() => new Promise((resolve) => setImmediate(resolve)))
      .then(() => {
        this.next = undefined;
        return (this.running = this.attempt());
      });
    return this.next;
  }

  private async attempt(): Promise<boolean> {
    const regular = this.regularIsDue;
    this.regularIsDue = false;
    if (this.queue.size === 0 && !this.failing && !(regular && this.plan.hasUnsavedChanges())) return true;
    try {
      await this.land(regular);
      this.failing = this.overflowing = false;
      this.parts.health.clear("writing");
    } catch (error) {
      this.failing = true;
      this.parts.health.report("writing", error);
    }
    return !this.failing;
  }

  private async land(regular: boolean): Promise<void> {
    const { database, log } = this.parts;
    const { results, refusals, last } = await this.commit(regular, applyAll).catch((error: unknown) => {
      if (!isBadData(error)) throw error;
      return this.commit(regular, applySkippingRefused);
    });
    for (const committed of results) committed();
    for (const write of this.queue.removeThrough(last)) this.plan.onDequeued(write);
    this.dropped += refusals.length;
    if (refusals.length > 0) {
      log.error({ writes: refusals.length }, `Refused writes were dropped. ${database.explain(refusals[0])}`);
    }
  }

  private commit(regular: boolean, applying: typeof applySkippingRefused) {
    const { database, runId } = this.parts;
    return database.transaction(async (manager) => {
      // A commit whose answer was lost may have landed. The mark says which writes did, and taking its row's
      // lock waits for that commit if it is still under way.
      const [mark] = await insertRows(manager, WriteMarks, [{ runId, landed: 0 }], RAISE_MARK);
      const landed = mark?.landed ?? 0;
      const unqueued = await this.plan.prepareUnqueued(writesOf(this.queue.peek()), regular);
      const queued = this.queue.peek();
      const last = queued.at(-1)?.number ?? 0;
      const unlanded = writesOf(queued.filter(({ number }) => number > landed));
      const writes = unlanded.concat(unqueued(writesOf(queued)));
      const outcome = await applying(writes, (part) => this.plan.apply(manager, part), manager);
      if (last > landed) await insertRows(manager, WriteMarks, [{ runId, landed: last }], RAISE_MARK);
      return { ...outcome, last };
    });
  }
}
