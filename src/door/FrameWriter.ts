import type { Socket } from "node:net";
import { BEHIND_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";

/** The sending side of a WebSocket. All that one turn of the event loop sends on it becomes one write. */
export class FrameWriter {
  /** Those that have something to send. One tick flushes them all. */
  static #due: FrameWriter[] = [];
  #pending: Buffer | undefined;
  #isShut = false;

  constructor(readonly socket: Socket) {}

  /** Such a socket should get no positions until it has caught up. */
  get isBehind(): boolean {
    return this.socket.writableLength > BEHIND_BYTES;
  }

  /** Takes whole frames, which must not change afterwards. */
  write(frames: Buffer): void {
    if (this.#isShut || frames.length === 0) return;
    if (this.#pending) {
      this.#pending = Buffer.concat([this.#pending, frames]);
    } else {
      this.#pending = frames;
      if (FrameWriter.#due.push(this) === 1) process.nextTick(() => FrameWriter.#flushAll());
    }
  }

  /** Sends what it has, and nothing after that. */
  shut(): void {
    this.#flush();
    this.#isShut = true;
  }

  static #flushAll(): void {
    for (const writer of FrameWriter.#due.splice(0)) writer.#flush();
  }

  /** It never throws, so one socket cannot stop a broadcast. */
  #flush(): void {
    const { socket } = this;
    const bytes = this.#pending;
    this.#pending = undefined;
    if (!bytes || !socket.writable) return;
    try {
      if (socket.writableLength > MAX_UNSENT_BYTES) socket.destroy();
      else socket.write(bytes);
    } catch {
      socket.destroy();
    }
  }
}
