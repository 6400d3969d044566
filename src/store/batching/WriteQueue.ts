export interface Queued<Write> {
  /** Counts from 1, in the order of arrival. */
  number: number;
  write: Write;
}

export const writesOf = <Write>(held: { write: Write }[]) => held.map(({ write }) => write);

/** A bounded queue that, when full, drops the newest write of the lowest priority. */
export class WriteQueue<Write> {
  private byPriority: Queued<Write>[][] = [];
  private arrivals = 0;

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.byPriority.reduce((size, writes) => size + writes.length, 0);
  }

  /** `priority` is a small whole number. Returns the write that had to go, which may be this one. */
  push(write: Write, priority: number): Write | undefined {
    while (this.byPriority.length <= priority) this.byPriority.push([]);
    this.byPriority[priority]?.push({ number: ++this.arrivals, write });
    if (this.size <= this.capacity) return undefined;
    return this.byPriority.find((writes) => writes.length > 0)?.pop()?.write;
  }

  /** Everything, oldest first. It stays queued. */
  peek(): Queued<Write>[] {
    return this.byPriority.flat().sort((a, b) => a.number - b.number);
  }

  removeThrough(last: number): Write[] {
    const removed = this.byPriority.flat().filter(({ number }) => number <= last);
    this.byPriority = this.byPriority.map((writes) => writes.filter(({ number }) => number > last));
    return writesOf(removed);
  }
}
