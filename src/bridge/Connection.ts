import { Protocol } from "@colyseus/core";
import { isHere, type Directory, type Place } from "../cluster/Directory.ts";
import type { GuardedSocket } from "../door/GuardedSocket.ts";
import { CLOSE_SERVICE_RESTART } from "../door/limits.ts";
import type { Quotas } from "../door/Quotas.ts";
import type { Explain } from "../door/refusals.ts";
import { IDLE_MS } from "../game/timeouts.ts";
import { Refusal } from "../protocol/errors.ts";
import type { JoinRequest } from "../room/Attendance.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import { Backlog } from "./Backlog.ts";
import type { JoinMessage, MemberMessage } from "./clientMessages.ts";
import { encode } from "./encode.ts";
import type { LocalMembership } from "./LocalMembership.ts";
import type { Member, Membership } from "./Membership.ts";
import { Outbox } from "./Outbox.ts";
import { readMessage } from "./readMessage.ts";
import { CLOSE_LEFT, RelayedMembership } from "./RelayedMembership.ts";

/** Of the sessions that a socket has created and not joined, it may run the latest so many. */
const MAX_CREATED = 100;

export interface ConnectionParts {
  directory: Directory;
  quotas: Quotas;
  explain: Explain;
  enter: (member: Member, live: LiveSession) => LocalMembership;
}

export interface Caller {
  address: string;
  /** Another process, which relays one of its clients. */
  isPeer: boolean;
}

/** One JSON socket. It reads each message, and takes it to the session that it is for. */
export class Connection implements Member {
  readonly outbox: Outbox;
  #joined: { membership: Membership; request: JoinRequest } | undefined;
  readonly #created = new Map<string, LocalMembership>();
  /** Naming a session that one was in is no guess at a code. */
  #formerCode: string | undefined;
  readonly #backlog = new Backlog((error) => this.refuse(error));
  readonly #unjoined = setTimeout(() => this.#closeIfUnjoined(), IDLE_MS).unref();

  constructor(
    readonly socket: GuardedSocket,
    private readonly caller: Caller,
    private readonly parts: ConnectionParts,
  ) {
    this.outbox = new Outbox(socket);
    socket.on("message", (data: Buffer, isBinary) =>
      this.#backlog.run(() => (isBinary ? this.#answerLatencyProbe(data) : this.#receive(data))),
    );
    socket.on("refused", (refusal) => this.refuse(refusal));
    socket.once("close", (code) => {
      this.#backlog.runLast(() => this.#end(caller.isPeer && code === CLOSE_LEFT ? "left" : "dropped"));
    });
  }

  refuse(error: unknown): void {
    this.outbox.sendNow(encode("ERROR_MESSAGE", this.parts.explain(error).payload));
  }

  onParted(membership: Membership, why: "dismissed" | "moved"): void {
    if (this.#created.get(membership.code) === membership) this.#created.delete(membership.code);
    const joined = this.#joined;
    if (joined?.membership !== membership) return;
    this.#joined = undefined;
    this.#formerCode = membership.code;
    this.#unjoined.refresh();
    if (why === "moved") this.#backlog.runNext(() => this.#follow(membership.code, joined.request));
  }

  #receive(data: Buffer): Promise<void> | undefined {
    const text = data.toString();
    const message = readMessage(text);
    switch (message.type) {
      case "CREATE_SESSION":
        return this.#create();
      case "VALIDATE_SESSION":
        return this.#validate(message.payload.gameCode ?? message.payload.sessionId ?? "");
      case "PLAYER_JOIN":
      case "SPECTATOR_JOIN":
        return this.#join(message.payload.sessionId, requestOf(message));
      default:
        return this.#deliver(message, text);
    }
  }

  /** The Colyseus SDK's `getLatency` pings this same path. */
  #answerLatencyProbe(data: Buffer): void {
    if (data.length !== 1 || data[0] !== Protocol.PING)
      throw new Refusal("INVALID_MESSAGE", "A frame must be text");
    this.socket.send(data);
  }

  async #create(): Promise<void> {
    if (!this.#isOpen()) return;
    this.parts.quotas.countNewSession(this.caller.address);
    const live = await this.parts.directory.open();
    const membership = this.parts.enter(this, live);
    if (!this.#joined) membership.listen();
    this.#created.set(live.code, membership);
    for (const code of [...this.#created.keys()].slice(0, -MAX_CREATED)) this.#forgetCreated(code);
    this.outbox.sendNow(encode("SESSION_CREATED", { sessionId: live.code }));
  }

  async #validate(code: string): Promise<void> {
    const isValid = await this.parts.directory.exists(code);
    if (!isValid) await this.#countWrongCode(code);
    this.outbox.sendNow(encode("SESSION_VALIDATED", { sessionId: code, gameCode: code, isValid }));
  }

  /** The socket leaves its former session only once it has a seat in the new one. */
  async #join(code: string, request: JoinRequest): Promise<void> {
    const membership = await this.parts.directory.reach(code, async (place) => {
      const current = this.#joined?.membership;
      const candidate = current?.code === code ? current : this.#membershipAt(code, place);
      return (await candidate.join(request)) ? candidate : undefined;
    });
    if (!membership) return this.#refuseUnknown(code);
    const former = this.#joined?.membership;
    this.#joined = { membership, request };
    if (former !== membership) former?.end("left");
    this.#forgetCreated(code);
    for (const created of this.#created.values()) created.stopListening();
  }

  #membershipAt(code: string, place: Place): Membership {
    if (isHere(place)) return this.parts.enter(this, place);
    const { peerUrl } = place;
    if (peerUrl && !this.caller.isPeer) return new RelayedMembership(this, code, { ...place, peerUrl });
    throw new Refusal("SERVER_UNAVAILABLE", "The session runs on another process");
  }

  /** The original page never reconnects. So when its session moves and its socket stays, we join again for it. */
  async #follow(code: string, { userId, role }: JoinRequest): Promise<void> {
    if (!this.#isOpen()) return;
    if (this.caller.isPeer) {
      this.socket.close(CLOSE_SERVICE_RESTART);
      return;
    }
    try {
      await this.#join(code, { userId, role });
    } catch (error) {
      const isUnreachable = this.parts.explain(error).code === "SERVER_UNAVAILABLE";
      if (isUnreachable) this.socket.close(CLOSE_SERVICE_RESTART, "Join again");
      else this.outbox.sendNow(encode("SESSION_CLOSED", {}));
    }
  }

  #deliver(message: MemberMessage, text: string): Promise<void> | undefined {
    const code = message.payload.sessionId;
    const joined = this.#joined?.membership;
    const membership = joined?.code === code ? joined : this.#created.get(code);
    if (!membership) return this.#refuseStranger(code);
    membership.handle(message, text);
    return undefined;
  }

  async #refuseStranger(code: string): Promise<void> {
    if (!(await this.parts.directory.exists(code))) return this.#refuseUnknown(code);
    throw new Refusal("FORBIDDEN", "Join the session first");
  }

  async #refuseUnknown(code: string): Promise<never> {
    await this.#countWrongCode(code);
    throw Refusal.sessionNotFound(code);
  }

  async #countWrongCode(code: string): Promise<void> {
    if (code !== this.#formerCode && this.#isOpen())
      await this.parts.quotas.countWrongCode(this.caller.address);
  }

  #forgetCreated(code: string): void {
    this.#created.get(code)?.stopListening();
    this.#created.delete(code);
  }

  #isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  #closeIfUnjoined(): void {
    if (!this.#joined) this.socket.close(1000, "No session was joined for 2 hours");
  }

  #end(how: "dropped" | "left"): void {
    clearTimeout(this.#unjoined);
    const membership = this.#joined?.membership;
    this.#joined = undefined;
    membership?.end(how);
    for (const code of this.#created.keys()) this.#forgetCreated(code);
  }
}

function requestOf({ type, payload }: JoinMessage): JoinRequest {
  const { userId } = payload;
  return type === "SPECTATOR_JOIN"
    ? { userId, role: "Spectator" }
    : { userId, role: payload.role, color: payload.color };
}
