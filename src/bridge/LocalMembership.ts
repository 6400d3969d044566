import { Pinger } from "../door/Pinger.ts";
import type { Control, Seat } from "../game/Seat.ts";
import { Refusal } from "../protocol/errors.ts";
import type { JoinRequest } from "../room/Attendance.ts";
import type { Link } from "../room/Link.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import type { Audience, Listener } from "./Audience.ts";
import { ClaimPairs } from "./ClaimPairs.ts";
import type { MemberMessage } from "./clientMessages.ts";
import { colorsFrame, encode } from "./encode.ts";
import type { Member, Membership } from "./Membership.ts";
import type { Outbox } from "./Outbox.ts";
import { asPresenterIfMeant } from "./presenterNames.ts";
import { spellingOf, toCommand, type CommandMessage } from "./toCommand.ts";

const CLAIM_HINT = "A client that keeps no positions needs LEGACY_MODE=trusted";

/** A JSON socket in a session on this process: with a seat or, until it joins, as the session's creator. */
export class LocalMembership implements Membership, Link, Listener {
  readonly code: string;
  readonly outbox: Outbox;
  readonly #pinger = new Pinger();
  readonly #claims = new ClaimPairs(() => this.#claimNearest());

  constructor(
    private readonly member: Member,
    private readonly live: LiveSession,
    private readonly audience: Audience,
    readonly control: Control,
  ) {
    this.code = live.code;
    this.outbox = member.outbox;
  }

  get seat(): Seat | undefined {
    return this.live.attendance.seatOf(this);
  }

  get isOpen(): boolean {
    const { socket } = this.member;
    return socket.readyState === socket.OPEN;
  }

  answersPing(): Promise<boolean> {
    return this.#pinger.ask(this.member.socket);
  }

  listen(): void {
    this.audience.add(this);
  }

  stopListening(): void {
    this.audience.remove(this);
  }

  async join(request: JoinRequest): Promise<boolean> {
    const { live, audience } = this;
    const before = this.seat && { userId: this.seat.userId, role: this.seat.role };
    await live.attendance.admit(this, asPresenterIfMeant(live.session, this.seat, request));
    const { seat } = this;
    if (!seat) return true;
    this.listen();
    // The original page's role screen waits for a start, which a latecomer has missed.
    if (live.session.round && before?.role === "pending" && seat.plays)
      this.outbox.mustSee(audience.startFrame());
    if (before?.userId !== seat.userId || before.role !== seat.role) audience.catchUp(this);
    return true;
  }

  handle(message: MemberMessage): void {
    const { seat } = this;
    if (seat && "userId" in message.payload && message.payload.userId !== seat.userId) {
      throw new Refusal("FORBIDDEN", "userId: a socket acts only under its own name");
    }
    if (message.type === "REQUEST_COLOR_UPDATE") {
      this.#sendColors();
    } else if (message.type === "FRUIT_EATEN_BY_PLAYER" && this.#pairsClaims()) {
      this.#claims.unnamed();
    } else {
      if (message.type === "FRUIT_EATEN" && this.#pairsClaims()) this.#claims.named();
      this.#act(message);
    }
  }

  end(how: "dropped" | "left"): void {
    this.#claims.settle();
    this.stopListening();
    if (how === "left") this.live.attendance.leave(this);
    else this.live.attendance.drop(this, { mayReturn: false });
  }

  dismiss(): void {
    this.outbox.mustSee(encode("SESSION_CLOSED", {}));
    this.stopListening();
    this.member.onParted(this, "dismissed");
  }

  onStop(): void {
    if (this.live.session.closed) {
      this.dismiss();
    } else {
      this.stopListening();
      this.member.onParted(this, "moved");
    }
  }

  #act(message: CommandMessage): void {
    const { live, audience, seat } = this;
    const colorBefore = seat?.player.color;
    audience.incomingSpelling = spellingOf(message);
    try {
      live.act(seat, toCommand(message));
    } catch (error) {
      const isRejectedCatch = error instanceof Refusal && error.code === "CATCH_REJECTED";
      throw isRejectedCatch ? new Refusal(error.code, `${error.message}. ${CLAIM_HINT}`) : error;
    } finally {
      audience.incomingSpelling = undefined;
    }
    if (!seat) return;
    if (message.type === "PLAYER_MOVE" && this.control === "trusted")
      audience.moves.relay(seat, message.payload);
    if (message.type === "SET_EDGE") audience.catchUp(this);
    // A colour that has just been taken is no error; the sender is shown what is free.
    if (message.type === "SELECT_COLOR" && seat.player.color === colorBefore) this.#sendColors();
  }

  #pairsClaims(): boolean {
    return this.control === "reported" && this.seat?.role === "Hippo Player";
  }

  #claimNearest(): void {
    const { seat, code } = this;
    if (seat?.role !== "Hippo Player") return;
    try {
      this.#act({ type: "FRUIT_EATEN_BY_PLAYER", payload: { sessionId: code, userId: seat.userId } });
    } catch (error) {
      this.member.refuse(error);
    }
  }

  #sendColors(): void {
    this.outbox.mustSee(colorsFrame(this.live.session));
    this.live.clock.wake();
  }
}
