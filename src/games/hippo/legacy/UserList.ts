import type { HippoSeat, HippoSession } from "../types.ts";
import { EDGES } from "../vocabulary.ts";
import { encode, type Frame } from "./encode.ts";
import { shownRole } from "./presenterNames.ts";
import type { Payload } from "./serverMessages.ts";

/**
 * Makes `USERS_LIST_UPDATE`. The original page gives hippos their edges in the order of this list, so they
 * are listed in the order of their edges. During a round that order stays, even if two of them swap.
 */
export class UserList {
  readonly #ranks = new WeakMap<HippoSeat, number>();

  /** Call it as a round starts. */
  fixOrder({ seats }: HippoSession): void {
    for (const seat of seats) {
      if (seat.role === "Hippo Player") this.#ranks.set(seat, edgeRank(seat));
      else this.#ranks.delete(seat);
    }
  }

  next(session: HippoSession): Frame {
    if (!session.round) this.fixOrder(session);
    const hippos = session.seatsIn("Hippo Player");
    for (const seat of hippos) this.#ranks.set(seat, this.#ranks.get(seat) ?? edgeRank(seat));
    hippos.sort((a, b) => (this.#ranks.get(a) ?? 0) - (this.#ranks.get(b) ?? 0));
    const seats = session.seats.map((seat) =>
      seat.role === "Hippo Player" ? (hippos.shift() ?? seat) : seat,
    );
    return encode("USERS_LIST_UPDATE", { users: seats.map(describeUser) });
  }
}

export function describeUser(seat: HippoSeat): Payload<"PLAYER_JOINED_BROADCAST"> {
  return { userId: seat.userId, role: shownRole(seat), color: seat.player.color || null };
}

/** The original page hands out edges in the same order as the rules. */
export function edgeRank({ player }: HippoSeat): number {
  return EDGES.findIndex((edge) => edge === player.edge);
}
