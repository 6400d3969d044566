import type { GuardedSocket } from "../door/GuardedSocket.ts";
import { BEHIND_BYTES } from "../door/limits.ts";
import type { Frame } from "./encode.ts";

/** One socket's writes. */
export class Outbox {
  constructor(private readonly socket: GuardedSocket) {}

  /** Such a socket gets no positions until it has caught up. */
  get isBehind(): boolean {
    return this.socket.bufferedAmount > BEHIND_BYTES;
  }

  /** For an answer that belongs to no step. */
  sendNow({ bytes }: Frame): void {
    this.write(bytes);
  }

  write(frames: Buffer): void {
    if (frames.length > 0) this.socket.writeFrames(frames);
  }
}
