export interface Queued<Write> {
  /** Counts from 1, in the order of arrival. */
  number: number;
  write: Write;
}

/** A bounded queue that, when full, gives up the newest of its least valued writes. */
export class WriteQueue<Write> {
  private byWorth: Queued<Write>[][] = [];
  private arrivals = 0;

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.byWorth.reduce((size, writes) => size + writes.length, 0);
  }

  /** `worth` is a small whole number. Returns the write that had to go, which may be this one. */
  push(write: Write, worth: number): Write | undefined {
    while (this.byWorth.length <= worth) this.byWorth.push([]);
    this.byWorth[worth]?.push({ number: ++this.arrivals, write });
    if (this.size <= this.capacity) return undefined;
    return this.byWorth.find((writes) => writes.length > 0)?.pop()?.write;
  }

  /** Everything, oldest first. It stays queued. */
  peek(): Queued<Write>[] {
    return this.byWorth.flat().sort((a, b) => a.number - b.number);
  }

  removeThrough(last: number): Write[] {
    const removed = this.byWorth.flat().filter(({ number }) => number <= last);
    this.byWorth = this.byWorth.map((writes) => writes.filter(({ number }) => number > last));
    return removed.map(({ write }) => write);
  }
}
