import { Relay, type RelayListener } from "../../../bridge/Relay.ts";
import { CLOSE_SERVICE_RESTART } from "../../../door/limits.ts";
import { Refusal } from "../../../protocol/errors.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import type { MemberMessage } from "./clientMessages.ts";
import type { Member, Membership } from "./Membership.ts";
import type { Payload } from "./serverMessages.ts";

/** How a relay tells the session's process that its client has left on purpose. */
export const CLOSE_LEFT = 4000;

/** A JSON socket in a session on another process. */
export class RelayedMembership implements Membership, RelayListener {
  readonly #relay: Relay;
  readonly #firstJoin = Promise.withResolvers<boolean>();
  #joinFrame = "";
  #state: "joining" | "seated" | "ended" = "joining";

  constructor(
    private readonly member: Member,
    readonly code: string,
    peer: { url: string; peerKey: string },
  ) {
    this.#relay = new Relay(member.socket, peer, this);
  }

  async join({ userId, role, color }: JoinRequest): Promise<boolean> {
    this.#joinFrame = JSON.stringify({
      type: "PLAYER_JOIN",
      payload: { sessionId: this.code, userId, role, color },
    });
    if (this.#state === "joining") return this.#firstJoin.promise;
    this.#relay.send(this.#joinFrame);
    return true;
  }

  handle(_message: MemberMessage, text: string): void {
    this.#relay.send(text);
  }

  end(how: "dropped" | "left"): void {
    this.#state = "ended";
    this.#relay.close(how === "left" ? CLOSE_LEFT : CLOSE_SERVICE_RESTART);
  }

  onOpen(): void {
    this.#relay.send(this.#joinFrame);
  }

  onFrame(text: string): boolean {
    if (this.#state === "joining") this.#settleJoin(text);
    if (this.#state !== "seated") return false;
    if (hasType(text, "SESSION_CLOSED")) {
      this.end("left");
      this.member.onParted(this, "dismissed");
    }
    const isPosition = hasType(text, "FOOD_STATE_UPDATE") || hasType(text, "PLAYER_MOVE_BROADCAST");
    return !(isPosition && this.member.socket.writer.isBehind);
  }

  onClose(): void {
    this.#firstJoin.resolve(false);
    if (this.#state === "seated") this.member.onParted(this, "moved");
    this.#state = "ended";
  }

  /** The first frame says whether the join was had. */
  #settleJoin(text: string): void {
    if (!hasType(text, "ERROR_MESSAGE")) {
      this.#state = "seated";
      this.#firstJoin.resolve(true);
      return;
    }
    const { code, message } = (JSON.parse(text) as { payload: Payload<"ERROR_MESSAGE"> }).payload;
    if (code === "SESSION_NOT_FOUND" || code === "SERVER_UNAVAILABLE") this.#firstJoin.resolve(false);
    else this.#firstJoin.reject(new Refusal(code, message));
    this.end("left");
  }
}

/** This dialect always writes the type first. */
function hasType(text: string, type: string): boolean {
  return text.startsWith(`{"type":"${type}"`);
}
