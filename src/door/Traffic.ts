import type { Socket } from "node:net";

interface Bytes {
  sent: number;
  received: number;
}

/** The bytes of one protocol's sockets. It reads their own counters, so a write costs it nothing. */
export class Traffic {
  readonly #open = new Set<Socket>();
  readonly #closed = { sent: 0, received: 0 };

  add(socket: Socket): void {
    this.#open.add(socket);
    socket.once("close", () => {
      this.#open.delete(socket);
      count(this.#closed, socket);
    });
  }

  get sockets(): number {
    return this.#open.size;
  }

  get bytes(): Bytes {
    const total = { ...this.#closed };
    for (const socket of this.#open) count(total, socket);
    return total;
  }

  destroyAll(): void {
    for (const socket of this.#open) socket.destroy();
  }
}

function count(total: Bytes, socket: Socket): void {
  total.sent += socket.bytesWritten;
  total.received += socket.bytesRead;
}
