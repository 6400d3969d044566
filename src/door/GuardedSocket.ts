import type { Socket } from "node:net";
import { WebSocket } from "ws";
import { Refusal } from "../protocol/errors.ts";
import { frame } from "./frames.ts";
import {
  CLOSE_POLICY_VIOLATION,
  CLOSE_TOO_BIG,
  MAX_MESSAGE_BYTES,
  MAX_UNANSWERED_PINGS,
  MESSAGE_BURST,
  MESSAGES_PER_SECOND,
  PING_EVERY_MS,
  READ_BYTES_BURST,
  READ_BYTES_PER_SECOND,
} from "./limits.ts";
import { MessageBudget } from "./MessageBudget.ts";
import { TokenBucket } from "./TokenBucket.ts";
import { FrameWriter } from "./FrameWriter.ts";

const RATE_LIMIT = `At most ${MESSAGES_PER_SECOND} messages a second, in bursts of ${MESSAGE_BURST}`;

/** Gives the reason why a message must not go on to the socket's listeners, if there is one. */
type Screen = (message: Buffer) => Refusal | "too big" | undefined;

/**
 * A client's socket, on either protocol, with the limits on its rate and its silence.
 * Messages over the rate are dropped, and at most once a second it emits `refused` with a `Refusal`.
 */
export class GuardedSocket extends WebSocket {
  /** Takes ready-made frames. It is there from `guard` on. */
  writer!: FrameWriter;
  #screen: Screen | undefined;
  readonly #budget = new MessageBudget();
  readonly #readable = new TokenBucket(READ_BYTES_PER_SECOND, READ_BYTES_BURST);
  #readAt = 0;
  #unansweredPings = 0;
  #hasSpoken = false;

  /** Call it once, as soon as the socket is open. */
  guard(connection: Socket, screen?: Screen): void {
    this.writer = new FrameWriter(connection);
    this.#screen = screen;
    connection.prependListener("data", (chunk: Buffer) => this.#paceReading(chunk.length));
    const heartbeat = setInterval(() => this.#checkSilence(), PING_EVERY_MS).unref();
    this.on("pong", () => (this.#unansweredPings = 0));
    this.once("close", () => {
      clearInterval(heartbeat);
    });
    // `ws` closes a socket that breaks the protocol, with the right code; nothing is left to do.
    this.on("error", () => undefined);
  }

  /** It sends a copy, since Colyseus reuses its buffers while a slow socket may still be holding them. */
  override send(data: unknown, _options?: unknown, done?: (error?: Error) => void): void {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) throw new TypeError("Send text or bytes");
    this.writer.write(frame(data));
    if (done) queueMicrotask(done);
  }

  /** What has been sent must come before the closing frame, which `ws` writes by itself. */
  override close(code?: number, reason?: string | Buffer): void {
    this.writer.shut();
    super.close(code, reason);
  }

  override emit(event: string | symbol, ...details: unknown[]): boolean {
    if (event === "message") this.#hasSpoken = true;
    const isInput = event === "message" || event === "ping" || event === "pong";
    // A pong still counts as a sign of life when the budget is spent.
    if (isInput && !this.#spend() && event !== "pong") return false;
    const refusal = event === "message" ? this.#screen?.(details[0] as Buffer) : undefined;
    if (refusal !== "too big")
      return refusal ? super.emit("refused", refusal) : super.emit(event, ...details);
    this.close(CLOSE_TOO_BIG);
    return false;
  }

  /** One that sends messages is plainly there, and needs no ping. */
  #checkSilence(): void {
    if (this.#hasSpoken) this.#unansweredPings = 0;
    else if (this.#unansweredPings++ < MAX_UNANSWERED_PINGS) this.ping();
    else this.terminate();
    this.#hasSpoken = false;
  }

  #paceReading(bytes: number): void {
    this.#readAt = Math.floor(performance.now());
    const debtMs = this.#readable.borrow(bytes, this.#readAt);
    if (debtMs === 0 || this.isPaused) return;
    this.pause();
    setTimeout(() => this.resume(), debtMs).unref();
  }

  #spend(): boolean {
    const verdict = this.#budget.spend(this.#readAt);
    if (verdict === "warn") this.emit("refused", new Refusal("RATE_LIMITED", RATE_LIMIT));
    if (verdict === "flood") this.close(CLOSE_POLICY_VIOLATION, `RATE_LIMITED: ${RATE_LIMIT}`);
    return verdict === "accept";
  }
}

/** For every `WebSocketServer` of ours. */
export const GUARDED_SERVER_OPTIONS = {
  noServer: true,
  WebSocket: GuardedSocket,
  maxPayload: MAX_MESSAGE_BYTES,
  perMessageDeflate: false,
  /** How long a client that was told to close may go on sending. */
  closeTimeout: 2000,
};
