import { Protocol } from "@colyseus/core";
import type { Visitor } from "../../../bridge/Dialect.ts";
import { TaskQueue } from "../../../bridge/TaskQueue.ts";
import type { GuardedSocket } from "../../../door/GuardedSocket.ts";
import { CLOSE_SERVICE_RESTART } from "../../../door/limits.ts";
import type { ToRefusal } from "../../../door/refusals.ts";
import { isHere, type Place } from "../../../matchmaking/Directory.ts";
import { Refusal } from "../../../protocol/errors.ts";
import type { LiveSession } from "../../../room/LiveSession.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import { IDLE_MS } from "../../../session/timeouts.ts";
import type { MemberMessage } from "./clientMessages.ts";
import { encode, type Frame } from "./encode.ts";
import type { LocalMembership } from "./LocalMembership.ts";
import type { Member, Membership } from "./Membership.ts";
import { Memberships } from "./Memberships.ts";
import { readMessage } from "./readMessage.ts";
import { CLOSE_LEFT, RelayedMembership } from "./RelayedMembership.ts";
import { toJoinRequest } from "./toCommand.ts";

interface ConnectionParts extends Pick<Visitor, "finder" | "isPeer"> {
  toRefusal: ToRefusal;
  enter: (member: Member, live: LiveSession) => LocalMembership;
}

/** One JSON socket. It reads each message, and takes it to the session that it is for. */
export class Connection implements Member {
  readonly #memberships = new Memberships();
  readonly #tasks = new TaskQueue((error) => this.refuse(error));
  readonly #unjoined = setTimeout(() => this.#closeIfUnjoined(), IDLE_MS).unref();

  constructor(
    readonly socket: GuardedSocket,
    private readonly parts: ConnectionParts,
  ) {
    socket.on("message", (data: Buffer, isBinary) =>
      this.#tasks.run(() => (isBinary ? this.#answerLatencyProbe(data) : this.#receive(data.toString()))),
    );
    socket.on("refused", (refusal) => this.refuse(refusal));
    socket.once("close", (code) => this.#tasks.runLast(() => this.#end(code)));
  }

  refuse(error: unknown): void {
    this.#answer(encode("ERROR_MESSAGE", this.parts.toRefusal(error).payload));
  }

  onParted(membership: Membership, why: "dismissed" | "moved"): void {
    const request = this.#memberships.noteParted(membership);
    if (!request) return;
    this.parts.finder.formerCode = membership.code;
    this.#unjoined.refresh();
    if (why === "moved") this.#tasks.runNext(() => this.#follow(membership.code, request));
  }

  #receive(text: string): Promise<void> | undefined {
    const message = readMessage(text);
    switch (message.type) {
      case "CREATE_SESSION":
        return this.#create();
      case "VALIDATE_SESSION":
        return this.#validate(message.payload.gameCode ?? message.payload.sessionId ?? "");
      case "PLAYER_JOIN":
      case "SPECTATOR_JOIN":
        return this.#join(message.payload.sessionId, toJoinRequest(message));
      default:
        return this.#deliver(message, text);
    }
  }

  /** The Colyseus SDK's `getLatency` pings this same path. */
  #answerLatencyProbe(data: Buffer): void {
    const isProbe = data.length === 1 && data[0] === Protocol.PING;
    if (!isProbe) throw new Refusal("INVALID_MESSAGE", "A frame must be text");
    this.socket.send(data);
  }

  async #create(): Promise<void> {
    if (!this.#isOpen()) return;
    const live = await this.parts.finder.open("hippo");
    this.#memberships.noteCreated(this.parts.enter(this, live));
    this.#answer(encode("SESSION_CREATED", { sessionId: live.code }));
  }

  async #validate(code: string): Promise<void> {
    if (!this.#isOpen()) return;
    const isValid = await this.parts.finder.exists(code);
    this.#answer(encode("SESSION_VALIDATED", { sessionId: code, gameCode: code, isValid }));
  }

  async #join(code: string, request: JoinRequest): Promise<void> {
    if (!this.#isOpen()) return;
    const membership = await this.parts.finder.reach(code, async (place) => {
      const candidate = this.#memberships.find(code) ?? this.#membershipAt(code, place);
      return (await candidate.join(request)) ? candidate : undefined;
    });
    this.#memberships.noteJoined(membership, request);
  }

  #membershipAt(code: string, place: Place): Membership {
    if (isHere(place)) return this.parts.enter(this, place);
    const { peerUrl } = place;
    if (peerUrl && !this.parts.isPeer) return new RelayedMembership(this, code, { ...place, url: peerUrl });
    throw new Refusal("SERVER_UNAVAILABLE", "The session runs on another process");
  }

  /** The original page never reconnects. So when its session moves and its socket stays, we join again for it. */
  async #follow(code: string, { userId, role }: JoinRequest): Promise<void> {
    if (this.parts.isPeer) {
      this.socket.close(CLOSE_SERVICE_RESTART);
      return;
    }
    try {
      await this.#join(code, { userId, role });
    } catch (error) {
      const isUnreachable = this.parts.toRefusal(error).code === "SERVER_UNAVAILABLE";
      if (isUnreachable) this.socket.close(CLOSE_SERVICE_RESTART, "Join again");
      else this.#answer(encode("SESSION_CLOSED", {}));
    }
  }

  /** Every move comes this way, so a member's message costs no promise. */
  #deliver(message: MemberMessage, text: string): Promise<void> | undefined {
    const code = message.payload.sessionId;
    const membership = this.#memberships.find(code);
    if (!membership) return this.#refuseStranger(code);
    membership.handle(message, text);
    return undefined;
  }

  async #refuseStranger(code: string): Promise<void> {
    if (!this.#isOpen()) return;
    if (!(await this.parts.finder.exists(code))) throw Refusal.sessionNotFound(code);
    throw new Refusal("FORBIDDEN", "Join the session first");
  }

  /** An answer belongs to no step, and goes at once. */
  #answer({ bytes }: Frame): void {
    this.socket.writer.write(bytes);
  }

  #isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  #closeIfUnjoined(): void {
    if (!this.#memberships.hasJoined) this.socket.close(1000, "No session was joined for 2 hours");
  }

  #end(closeCode: number): void {
    clearTimeout(this.#unjoined);
    this.#memberships.endAll(this.parts.isPeer && closeCode === CLOSE_LEFT ? "left" : "dropped");
  }
}
