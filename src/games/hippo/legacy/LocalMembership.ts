import { Pinger } from "../../../door/Pinger.ts";
import { Refusal } from "../../../protocol/errors.ts";
import type { Link, StopReason } from "../../../room/Link.ts";
import type { LiveSessionOf } from "../../../room/LiveSession.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import type { Control } from "../../../session/Seat.ts";
import type { HippoGame, HippoRound, HippoSeat } from "../types.ts";
import { ClaimPairs } from "./ClaimPairs.ts";
import type { ClientMessage, MemberMessage } from "./clientMessages.ts";
import { colorsFrame, encode, startFrame } from "./encode.ts";
import type { Member, Membership } from "./Membership.ts";
import { Outbox } from "./Outbox.ts";
import { asPresenterIfMeant } from "./presenterNames.ts";
import type { SessionBroadcast, Listener } from "./SessionBroadcast.ts";
import { toCommand } from "./toCommand.ts";

const CLAIM_HINT = "A client that keeps no positions needs LEGACY_MODE=trusted";

type Claim = ClientMessage<"FRUIT_EATEN" | "FRUIT_EATEN_BY_PLAYER">;

/** A JSON socket in a session on this process: with a seat or, until it joins, as the session's creator. */
export class LocalMembership implements Membership, Link, Listener {
  readonly code: string;
  readonly outbox: Outbox;
  readonly #pinger = new Pinger();
  readonly #claims = new ClaimPairs(() => this.#claimNearest());
  /** The latest move from the page's present scene, and the round that it came in. */
  #lastMove: ClientMessage<"PLAYER_MOVE"> | undefined;
  #lastMoveRound: HippoRound | null = null;

  constructor(
    private readonly member: Member,
    private readonly live: LiveSessionOf<HippoGame>,
    private readonly broadcast: SessionBroadcast,
    readonly control: Control,
  ) {
    this.code = live.code;
    this.outbox = new Outbox(member.socket.writer);
  }

  get seat(): HippoSeat | undefined {
    return this.live.seatLinks.seatOf(this);
  }

  get isRunning(): boolean {
    return this.live.isRunning;
  }

  get isOpen(): boolean {
    const { socket } = this.member;
    return socket.readyState === socket.OPEN;
  }

  answersPing(): Promise<boolean> {
    return this.#pinger.ask(this.member.socket);
  }

  listen(): void {
    this.broadcast.listeners.add(this);
  }

  stopListening(): void {
    this.broadcast.listeners.delete(this);
    this.outbox.discard();
  }

  async join(request: JoinRequest): Promise<boolean> {
    const { live } = this;
    const { userId: formerName, role: formerRole } = this.seat ?? {};
    await live.seatLinks.admit(this, asPresenterIfMeant(live.session, this.seat, request));
    const { seat } = this;
    if (!seat) return true;
    this.listen();
    if (request.color && request.color !== seat.player.color) this.#showColors();
    if (seat.userId === formerName && seat.role === formerRole) return true;
    this.#lastMove = undefined;
    // The original page's role screen waits for a start, which a latecomer has missed.
    const hasChosenRole = formerRole === "pending" && seat.role !== "pending";
    if (live.session.round && hasChosenRole) this.outbox.mustSee(startFrame(live));
    this.broadcast.catchUp(this);
    return true;
  }

  handle(message: MemberMessage): void {
    const { live, broadcast, seat } = this;
    if (seat && "userId" in message.payload && message.payload.userId !== seat.userId) {
      throw new Refusal("FORBIDDEN", "userId: a socket acts only under its own name");
    }
    switch (message.type) {
      case "PLAYER_MOVE":
        this.#move(seat, message);
        break;
      case "START_TIMER":
        live.act(seat, message);
        this.#stayInPlace();
        break;
      case "FRUIT_EATEN":
      case "FRUIT_EATEN_BY_PLAYER":
        this.#pairClaim(message);
        break;
      case "AAC_FOOD_SELECTED":
      case "PLAYER_EFFECT_APPLIED": {
        const spelling = typeof message.payload.effect === "string" ? "id" : "object";
        broadcast.events.spellingAs(spelling, () => live.act(seat, toCommand(message)));
        break;
      }
      case "SET_EDGE":
        // The original page sends this once its scene has loaded.
        live.act(seat, message);
        broadcast.catchUp(this);
        this.#lastMove = undefined;
        break;
      case "SELECT_COLOR": {
        // A colour that has just been taken is no error; the sender is shown what is free.
        const before = seat?.player.color;
        live.act(seat, message);
        if (seat?.player.color === before) this.#showColors();
        break;
      }
      case "REQUEST_COLOR_UPDATE":
        this.#showColors();
        break;
      default:
        live.act(seat, message);
    }
  }

  end(how: "dropped" | "left"): void {
    this.#claims.settle();
    this.stopListening();
    if (how === "left") this.live.seatLinks.leave(this);
    else this.live.seatLinks.drop(this, { mayReturn: false });
  }

  dismiss(): void {
    this.outbox.mustSee(encode("SESSION_CLOSED", {}));
    this.#part("dismissed");
  }

  onStop(why: StopReason): void {
    if (why === "lost") this.outbox.discard();
    if (why === "closed") this.dismiss();
    else this.#part("moved");
  }

  #part(why: "dismissed" | "moved"): void {
    this.broadcast.listeners.delete(this);
    this.outbox.drainAlone();
    this.member.onParted(this, why);
  }

  #move(seat: HippoSeat | undefined, move: ClientMessage<"PLAYER_MOVE">): void {
    this.live.act(seat, move);
    if (seat?.control === "trusted") this.broadcast.moves.relay(seat, move.payload);
    this.#lastMove = move;
    this.#lastMoveRound = this.live.session.round;
  }

  /**
   * After a round that was cut short the original page stays at the pond. It answers the next start with
   * `START_TIMER`, and its hippo is not mid-edge, as the rules think, but where it last said it was.
   */
  #stayInPlace(): void {
    const isOlder = this.#lastMoveRound !== this.live.session.round;
    if (this.#lastMove && isOlder && this.control === "reported") this.#move(this.seat, this.#lastMove);
  }

  #pairClaim(claim: Claim): void {
    const { seat } = this;
    const isVerified = seat?.control === "reported" && seat.role === "Hippo Player";
    if (isVerified && claim.type === "FRUIT_EATEN_BY_PLAYER") {
      this.#claims.unnamed();
    } else {
      if (isVerified) this.#claims.named();
      this.#claim(claim);
    }
  }

  #claimNearest(): void {
    const { seat, code } = this;
    if (seat?.role !== "Hippo Player") return;
    try {
      this.#claim({ type: "FRUIT_EATEN_BY_PLAYER", payload: { sessionId: code, userId: seat.userId } });
    } catch (error) {
      this.member.refuse(error);
    }
  }

  #claim(claim: Claim): void {
    try {
      this.live.act(this.seat, toCommand(claim));
    } catch (error) {
      const isRejected = error instanceof Refusal && error.code === "CATCH_REJECTED";
      throw isRejected ? new Refusal(error.code, `${error.message}. ${CLAIM_HINT}`) : error;
    }
  }

  #showColors(): void {
    this.outbox.mustSee(colorsFrame(this.live.session));
    if (this.broadcast.listeners.has(this)) this.live.clock.wake();
    else this.outbox.drainAlone();
  }
}
