import { writeSync } from "node:fs";
import type { Socket } from "node:net";

/**
 * The sending side of a TCP connection. All that one turn of the event loop sends becomes one write, and while
 * nothing is queued that goes straight to the descriptor, without a stream's request object and callback.
 */
export class Wire {
  #pending: Buffer | undefined;
  #sentDirectly = 0;

  constructor(readonly socket: Socket) {}

  get bytesSent(): number {
    return this.#sentDirectly + this.socket.bytesWritten;
  }

  write(bytes: Buffer): void {
    if (this.#pending) {
      this.#pending = Buffer.concat([this.#pending, bytes]);
    } else {
      this.#pending = bytes;
      process.nextTick(flush, this);
    }
  }

  /** It never throws, so one socket cannot stop a broadcast. */
  flush(): void {
    const bytes = this.#pending;
    this.#pending = undefined;
    if (!bytes || !this.socket.writable) return;
    const sent = this.socket.writableLength === 0 ? this.#writeDirectly(bytes) : 0;
    this.#sentDirectly += sent;
    try {
      if (sent < bytes.length) this.socket.write(bytes.subarray(sent));
    } catch {
      this.socket.destroy();
    }
  }

  /** How many bytes the kernel took. A full buffer or a broken connection is left to the stream. */
  #writeDirectly(bytes: Buffer): number {
    // Read each time, since a closed socket's number is reused. Node does not document it, and Windows has none.
    const descriptor = (this.socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
    if (descriptor < 0) return 0;
    try {
      return writeSync(descriptor, bytes);
    } catch {
      return 0;
    }
  }
}

function flush(wire: Wire): void {
  wire.flush();
}
