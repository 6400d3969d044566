import { WebSocket } from "ws";
import { PEER_HEADER } from "../cluster/Peers.ts";
import { frame } from "../door/frames.ts";
import { BEHIND_BYTES, CLOSE_SERVICE_RESTART } from "../door/limits.ts";
import { Refusal } from "../protocol/errors.ts";
import type { JoinRequest } from "../room/Attendance.ts";
import type { MemberMessage } from "./clientMessages.ts";
import type { Member, Membership } from "./Membership.ts";
import type { Payload } from "./serverMessages.ts";

/** A process that sends nothing for two such spells, though it is pinged, is dead or frozen. */
const SILENCE_MS = 1500;
/** How a relay tells the session's process that its client has left on purpose. */
export const CLOSE_LEFT = 4000;

/**
 * A JSON socket in a session on another process. It has a socket of its own to that process's bridge,
 * not a channel in Redis, so that its round goes on while Redis is away.
 */
export class RelayedMembership implements Membership {
  readonly #upstream: WebSocket;
  readonly #watchdog = setInterval(() => this.#checkSilence(), SILENCE_MS);
  #heard = true;
  /** The frames of one write upstream, which go on in one write. */
  readonly #batch: Buffer[] = [];
  #firstJoin: PromiseWithResolvers<boolean> | undefined;
  #state: "joining" | "seated" | "ended" = "joining";

  constructor(
    private readonly member: Member,
    readonly code: string,
    { peerUrl, peerKey }: { peerUrl: string; peerKey: string },
  ) {
    // The other process pings to learn whether the client is there, so the client must answer, not we.
    this.#upstream = new WebSocket(peerUrl, {
      headers: { [PEER_HEADER]: peerKey },
      autoPong: false,
      perMessageDeflate: false,
    })
      .on("ping", () => member.socket.ping())
      .on("pong", () => (this.#heard = true))
      .on("message", (data: Buffer) => this.#passOn(data))
      .on("error", () => undefined)
      .on("close", () => this.#onClose());
    member.socket.on("pong", this.#passPong);
  }

  async join({ userId, role, color }: JoinRequest): Promise<boolean> {
    const text = JSON.stringify({
      type: "PLAYER_JOIN",
      payload: { sessionId: this.code, userId, role, color },
    });
    if (this.#state !== "joining") {
      this.#forward(text);
      return true;
    }
    this.#firstJoin = Promise.withResolvers();
    this.#upstream.once("open", () => this.#forward(text));
    return this.#firstJoin.promise;
  }

  handle(_message: MemberMessage, text: string): void {
    this.#forward(text);
  }

  end(how: "dropped" | "left"): void {
    this.#state = "ended";
    this.#upstream.close(how === "left" ? CLOSE_LEFT : CLOSE_SERVICE_RESTART);
  }

  #forward(text: string): void {
    const upstream = this.#upstream;
    if (upstream.readyState === WebSocket.OPEN && upstream.bufferedAmount <= BEHIND_BYTES)
      upstream.send(text);
  }

  readonly #passPong = (): void => {
    if (this.#upstream.readyState === WebSocket.OPEN) this.#upstream.pong();
  };

  #passOn(data: Buffer): void {
    this.#heard = true;
    const text = data.toString();
    if (this.#state === "joining") this.#settleJoin(text);
    if (this.#state !== "seated") return;
    const isPosition = hasType(text, "FOOD_STATE_UPDATE") || hasType(text, "PLAYER_MOVE_BROADCAST");
    if (isPosition && this.member.socket.wire.isBehind) return;
    if (this.#batch.push(frame(text)) === 1) {
      queueMicrotask(() => this.member.socket.wire.write(Buffer.concat(this.#batch.splice(0))));
    }
    if (hasType(text, "SESSION_CLOSED")) {
      this.end("left");
      this.member.onParted(this, "dismissed");
    }
  }

  /** The first frame says whether the join was had. */
  #settleJoin(text: string): void {
    if (!hasType(text, "ERROR_MESSAGE")) {
      this.#state = "seated";
      this.#firstJoin?.resolve(true);
      return;
    }
    const { code, message } = (JSON.parse(text) as { payload: Payload<"ERROR_MESSAGE"> }).payload;
    if (code === "SESSION_NOT_FOUND" || code === "SERVER_UNAVAILABLE") this.#firstJoin?.resolve(false);
    else this.#firstJoin?.reject(new Refusal(code, message));
    this.end("left");
  }

  #checkSilence(): void {
    const upstream = this.#upstream;
    if (!this.#heard) upstream.terminate();
    else if (upstream.readyState === WebSocket.OPEN) upstream.ping();
    this.#heard = false;
  }

  #onClose(): void {
    clearInterval(this.#watchdog);
    this.member.socket.off("pong", this.#passPong);
    this.#firstJoin?.resolve(false);
    if (this.#state === "seated") this.member.onParted(this, "moved");
    this.#state = "ended";
  }
}

/** The bridge always writes the type first. */
function hasType(text: string, type: string): boolean {
  return text.startsWith(`{"type":"${type}"`);
}
