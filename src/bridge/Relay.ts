import { WebSocket } from "ws";
import { frame } from "../door/frames.ts";
import type { GuardedSocket } from "../door/GuardedSocket.ts";
import { BEHIND_BYTES } from "../door/limits.ts";
import { PEER_HEADER } from "../matchmaking/Peers.ts";

/** A process that sends nothing for two such spells, though it is pinged, is dead or frozen. */
const SILENCE_MS = 1500;

export interface RelayListener {
  onOpen(): void;
  /** Says whether the other process's frame goes on to the client. */
  onFrame(text: string): boolean;
  onClose(): void;
}

/**
 * Connects a client's socket to the bridge of the process that runs its session. It is a socket of its own,
 * not a channel in Redis, so that the round goes on while Redis is away.
 */
export class Relay {
  readonly #upstream: WebSocket;
  readonly #watchdog = setInterval(() => this.#checkSilence(), SILENCE_MS);
  #heard = true;

  constructor(
    client: GuardedSocket,
    { url, peerKey }: { url: string; peerKey: string },
    listener: RelayListener,
  ) {
    const passPong = () => this.#isOpen && this.#upstream.pong();
    client.on("pong", passPong);
    // The other process pings to learn whether the client is there, so the client must answer, not we.
    this.#upstream = new WebSocket(url, {
      headers: { [PEER_HEADER]: peerKey },
      autoPong: false,
      perMessageDeflate: false,
    })
      .on("open", () => listener.onOpen())
      .on("ping", () => client.ping())
      .on("pong", () => (this.#heard = true))
      .on("message", (data: Buffer) => {
        this.#heard = true;
        const text = data.toString();
        if (listener.onFrame(text)) client.writer.write(frame(text));
      })
      .on("error", () => undefined)
      .on("close", () => {
        clearInterval(this.#watchdog);
        client.off("pong", passPong);
        listener.onClose();
      });
  }

  /** A frame for the other process is dropped while that is out of reach or far behind. */
  send(text: string): void {
    if (this.#isOpen && this.#upstream.bufferedAmount <= BEHIND_BYTES) this.#upstream.send(text);
  }

  close(code: number): void {
    this.#upstream.close(code);
  }

  get #isOpen(): boolean {
    return this.#upstream.readyState === WebSocket.OPEN;
  }

  #checkSilence(): void {
    if (!this.#heard) this.#upstream.terminate();
    else if (this.#isOpen) this.#upstream.ping();
    this.#heard = false;
  }
}
