interface Flushable {
  flush(): void;
}

/** Flushes, at the end of a turn of the event loop, all that was written to in it. One tick serves all sockets. */
export class Flusher {
  #due: Flushable[] = [];

  add(wire: Flushable): void {
    if (this.#due.push(wire) === 1) process.nextTick(this.#flushAll);
  }

  readonly #flushAll = (): void => {
    const due = this.#due;
    this.#due = [];
    for (const wire of due) wire.flush();
  };
}
