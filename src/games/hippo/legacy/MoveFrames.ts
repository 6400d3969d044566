import { frame } from "../../../door/frames.ts";
import { STEP_MS } from "../../../protocol/bounds.ts";
import { hippoPosition, POND_CENTRE, type Point } from "../pond.ts";
import type { HippoSeat, HippoSession } from "../types.ts";
import type { Edge } from "../vocabulary.ts";
import { edgeRank } from "./UserList.ts";

const STEPS_PER_SECOND = 1000 / STEP_MS;

export interface Move {
  seat: HippoSeat;
  bytes: Buffer;
}

interface Told extends Point {
  grown: boolean;
  /** For how many more steps it is told even if it stands still. */
  insist: number;
}

/**
 * Makes `PLAYER_MOVE_BROADCAST`. The original page puts every hippo mid-edge when it loads its scene, and
 * one again when it grows or shrinks, and does not say when that is. So places are told again: all once a
 * second, and that of a hippo that the server moves for a whole second after it changes size.
 */
export class MoveFrames {
  readonly #told = new WeakMap<HippoSeat, Told>();
  readonly #relayed = new Map<HippoSeat, Point>();
  #stepsToRepeat = STEPS_PER_SECOND;
  #anyHasMoved = false;

  /** A trusted hippo's move goes out as it came, in any phase. */
  relay(seat: HippoSeat, { x, y }: Point): void {
    this.#relayed.set(seat, { x, y });
  }

  repeatSoon(): void {
    this.#stepsToRepeat = 1;
  }

  next(session: HippoSession): Move[] {
    const moves: Move[] = [];
    if (session.round) {
      const repeats = this.#isRepeatDue() && (this.#anyHasMoved || hasUnexpectedEdges(session));
      for (const seat of session.seats) {
        const { edge } = seat.player;
        if (edge === "" || seat.control === "trusted") continue;
        if (this.#hasChanged(seat, edge) || repeats) moves.push(move(seat, seat.player));
      }
    }
    if (this.#relayed.size > 0) {
      for (const [seat, place] of this.#relayed) moves.push(move(seat, place));
      this.#relayed.clear();
    }
    return moves;
  }

  #isRepeatDue(): boolean {
    if (--this.#stepsToRepeat > 0) return false;
    this.#stepsToRepeat = STEPS_PER_SECOND;
    return true;
  }

  #hasChanged(seat: HippoSeat, edge: Edge): boolean {
    const { x, y, effect } = seat.player;
    const told = this.#told.get(seat) ?? this.#meet(seat, edge);
    const moved = x !== told.x || y !== told.y;
    const grown = effect === "grow";
    const resized = grown !== told.grown && !seat.isLegacy;
    told.insist = resized ? STEPS_PER_SECOND : Math.max(0, told.insist - 1);
    told.x = x;
    told.y = y;
    told.grown = grown;
    this.#anyHasMoved ||= moved;
    return moved || told.insist > 0;
  }

  #meet(seat: HippoSeat, edge: Edge): Told {
    const told = { ...hippoPosition(edge, POND_CENTRE, ""), grown: false, insist: 0 };
    this.#told.set(seat, told);
    return told;
  }
}

/** Whether a page cannot tell the edges from the user list: one is skipped, or was taken without the page's say. */
function hasUnexpectedEdges(session: HippoSession): boolean {
  const hippos = session.seatsIn("Hippo Player");
  return hippos.some((seat) => !seat.isLegacy || edgeRank(seat) >= hippos.length);
}

function move(seat: HippoSeat, { x, y }: Point): Move {
  const payload = `{"userId":${JSON.stringify(seat.userId)},"x":${x},"y":${y}}`;
  return { seat, bytes: frame(`{"type":"PLAYER_MOVE_BROADCAST","payload":${payload}}`) };
}
