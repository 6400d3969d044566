import { writeSync } from "node:fs";
import type { Socket } from "node:net";
import type { Flusher } from "./Flusher.ts";
import { BEHIND_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";

/**
 * The sending side of a WebSocket. All that one turn of the event loop sends becomes one write, and while
 * nothing is queued that goes straight to the descriptor, without a stream's request object and callback.
 */
export class Wire {
  readonly #descriptor: number;
  #pending: Buffer | undefined;
  /** Whether the last write left bytes in the stream's queue. If not, there is no need to ask it. */
  #isQueuing = false;
  #isShut = false;
  #sentDirectly = 0;

  constructor(
    readonly socket: Socket,
    private readonly flusher: Flusher,
  ) {
    // Node does not document it, and Windows has none.
    this.#descriptor = (socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
  }

  get bytesSent(): number {
    return this.#sentDirectly + this.socket.bytesWritten;
  }

  /** Such a socket should get no positions until it has caught up. */
  get isBehind(): boolean {
    return this.#isQueuing && this.socket.writableLength > BEHIND_BYTES;
  }

  /** Takes whole frames, which must not change afterwards. */
  write(frames: Buffer): void {
    if (this.#isShut || frames.length === 0) return;
    if (this.#pending) {
      this.#pending = Buffer.concat([this.#pending, frames]);
    } else {
      this.#pending = frames;
      this.flusher.add(this);
    }
  }

  /** Sends what it has, and nothing after that. */
  shut(): void {
    this.flush();
    this.#isShut = true;
  }

  /** It never throws, so one socket cannot stop a broadcast. */
  flush(): void {
    const { socket } = this;
    const bytes = this.#pending;
    this.#pending = undefined;
    // This also keeps us off the descriptor of a closed socket, whose number is used again.
    if (!bytes || !socket.writable) return;
    const sent = socket.writableLength === 0 ? this.#writeDirectly(bytes) : 0;
    this.#sentDirectly += sent;
    this.#isQueuing = sent < bytes.length;
    if (this.#isQueuing) this.#queue(bytes.subarray(sent));
  }

  /** How many bytes the kernel took. A full buffer or a broken connection is left to the stream. */
  #writeDirectly(bytes: Buffer): number {
    if (this.#descriptor < 0) return 0;
    try {
      return writeSync(this.#descriptor, bytes);
    } catch {
      return 0;
    }
  }

  #queue(bytes: Buffer): void {
    const { socket } = this;
    try {
      if (socket.writableLength > MAX_UNSENT_BYTES) socket.destroy();
      else socket.write(bytes);
    } catch {
      socket.destroy();
    }
  }
}
