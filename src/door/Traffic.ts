import type { Socket } from "node:net";

/** The bytes of one protocol's sockets. It reads their own counters, so a write costs it nothing. */
export class Traffic {
  readonly #open = new Set<Socket>();
  readonly #closed = { sent: 0, received: 0 };

  add(socket: Socket): void {
    this.#open.add(socket);
    socket.once("close", () => {
      this.#open.delete(socket);
      this.#closed.sent += socket.bytesWritten;
      this.#closed.received += socket.bytesRead;
    });
  }

  get sockets(): number {
    return this.#open.size;
  }

  get bytes(): { sent: number; received: number } {
    const total = { ...this.#closed };
    for (const socket of this.#open) {
      total.sent += socket.bytesWritten;
      total.received += socket.bytesRead;
    }
    return total;
  }

  destroyAll(): void {
    for (const socket of this.#open) socket.destroy();
  }
}
