/** The time of day, except that it never runs backwards when the system's clock is set back. */
export class ForwardClock {
  #readAt = performance.now();

  /** `latest` is the last time that it gave, in milliseconds since 1970. */
  constructor(public latest = 0) {}

  /** After the system's clock has gone back, this one counts on from where it was. */
  now(): Date {
    const readAt = performance.now();
    const wall = Date.now();
    this.latest = wall >= this.latest ? wall : this.latest + Math.round(readAt - this.#readAt);
    this.#readAt = readAt;
    return new Date(this.latest);
  }
}
