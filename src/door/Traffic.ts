import type { Wire } from "./Wire.ts";

/** The bytes of one protocol's sockets. It reads their own counters, so a write costs it nothing. */
export class Traffic {
  readonly #open = new Set<Wire>();
  readonly #closed = { sent: 0, received: 0 };

  add(wire: Wire): void {
    this.#open.add(wire);
    wire.socket.once("close", () => {
      this.#open.delete(wire);
      count(this.#closed, wire);
    });
  }

  get sockets(): number {
    return this.#open.size;
  }

  get bytes(): Bytes {
    const total = { ...this.#closed };
    for (const wire of this.#open) count(total, wire);
    return total;
  }

  destroyAll(): void {
    for (const { socket } of this.#open) socket.destroy();
  }
}

interface Bytes {
  sent: number;
  received: number;
}

function count(total: Bytes, wire: Wire): void {
  total.sent += wire.bytesSent;
  total.received += wire.socket.bytesRead;
}
