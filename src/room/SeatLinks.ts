import type { ClosingReason } from "../protocol/announcements.ts";
import { Refusal } from "../protocol/errors.ts";
import { asTheHostDecided } from "../session/assignments.ts";
import { isClassOwner, makeWayForOwner } from "../session/classKey.ts";
import { forgetRemoval } from "../session/hostPowers.ts";
import { join, returnToSeat, type Arrival } from "../session/joining.ts";
import { drop, leave } from "../session/leaving.ts";
import { nameTaken } from "../session/names.ts";
import type { Seat } from "../session/Seat.ts";
import type { Session } from "../session/Session.ts";
import type { Link } from "./Link.ts";

export interface JoinRequest extends Omit<Arrival, "control"> {
  /** Another name under which this same person may be seated. */
  formerUserId?: string;
}

/** Knows which link sits in which seat, and settles who gets a name that two want. */
export class SeatLinks {
  readonly #seats = new Map<Link, Seat>();
  /** The keys of removed seats, by the link that is being told. */
  readonly #removed = new WeakMap<Link, string | null>();

  /** `beforeChange` runs before each change to the session, and says whether the room still takes any. */
  constructor(
    private readonly session: Session,
    private readonly beforeChange: () => boolean,
    private readonly code: string,
  ) {}

  seatOf(link: Link): Seat | undefined {
    return this.#seats.get(link);
  }

  /** A name that is in use goes to the newcomer only if its holder does not answer a ping. */
  async admit(link: Link, wish: JoinRequest): Promise<void> {
    const { session } = this;
    let silent: Link | undefined;
    while (link.isOpen) {
      if (!this.beforeChange()) throw this.#gone();
      if (forgetRemoval(session, wish.key))
        throw new Refusal("FORBIDDEN", "The host has removed you from the session");
      const isOwner = isClassOwner(session, wish);
      const request = isOwner ? wish : asTheHostDecided(session, wish);
      const own = this.#seats.get(link);
      const taken = isOwner ? makeWayForOwner(session, request) : this.#contestedSeat(link, request);
      const holder = taken && this.#linkOf(taken);
      if (holder?.isOpen && holder !== silent && !taken?.key && !isOwner) {
        if (await holder.answersPing()) throw nameTaken();
        silent = holder;
        continue;
      }
      const seat = join(session, { ...request, control: link.control }, { own, taken });
      if (holder) this.#dismiss(holder, "replaced");
      this.#seats.set(link, seat);
      if (own && own !== seat) leave(session, own);
      return;
    }
  }

  /** A link that may come back keeps its claim to the seat. */
  drop(link: Link, { mayReturn }: { mayReturn: boolean }): void {
    const seat = this.beforeChange() ? this.#seats.get(link) : undefined;
    if (!mayReturn) this.#seats.delete(link);
    if (seat?.player.connected) drop(this.session, seat);
  }

  reconnect(link: Link): void {
    const seat = this.beforeChange() ? this.#seats.get(link) : undefined;
    if (seat) returnToSeat(this.session, seat);
  }

  /** A removed link that closes in good order has been told, and may join anew. */
  leave(link: Link): void {
    const seat = this.beforeChange() ? this.#seats.get(link) : undefined;
    this.#seats.delete(link);
    if (seat) leave(this.session, seat);
    else forgetRemoval(this.session, this.#removed.get(link));
  }

  /** The rules have taken a seat away. */
  vacate(seat: Seat): void {
    const link = this.#linkOf(seat);
    if (!link) return;
    this.#removed.set(link, seat.key);
    this.#dismiss(link, "removed");
  }

  dismissAll(reason: ClosingReason): void {
    for (const link of this.#seats.keys()) this.#dismiss(link, reason);
  }

  /** Someone else's seat under the wanted name, if this newcomer could have it at all. */
  #contestedSeat(link: Link, { userId, formerUserId, key }: JoinRequest): Seat | undefined {
    const { session } = this;
    const seat =
      session.seatNamed(userId) ?? (formerUserId === undefined ? undefined : session.seatNamed(formerUserId));
    if (!seat || seat === this.#seats.get(link)) return undefined;
    const isOutOfReach = seat.isBot || (seat.control === "steered" && link.control !== "steered");
    if (isOutOfReach || (seat.key !== null && seat.key !== key)) throw nameTaken();
    return seat;
  }

  #linkOf(seat: Seat): Link | undefined {
    for (const [link, candidate] of this.#seats) if (candidate === seat) return link;
    return undefined;
  }

  #dismiss(link: Link, reason: ClosingReason): void {
    this.#seats.delete(link);
    link.dismiss(reason);
  }

  #gone(): Refusal {
    if (this.session.closed) return Refusal.sessionNotFound(this.code);
    return new Refusal("SERVER_UNAVAILABLE", "The session is moving to another process or game; try again");
  }
}
