import { frame } from "../door/frames.ts";
import { POND_CENTRE, alongEdge, STEP_MS, type Point } from "../game/pond.ts";
import type { Seat } from "../game/Seat.ts";
import type { Session } from "../game/Session.ts";

const BEATS_PER_SECOND = 1000 / STEP_MS;

export interface Move {
  seat: Seat;
  bytes: Buffer;
}

interface Told extends Point {
  grown: boolean;
  /** For how many more beats it is told even if it stands still. */
  insist: number;
}

/**
 * Makes `PLAYER_MOVE_BROADCAST`. The original page puts a hippo mid-edge when it loads its scene and when
 * that hippo grows or shrinks. A hippo that it did not move itself is therefore told again: for a second
 * after it changes size, and once a second anyway.
 */
export class MoveFrames {
  #told = new WeakMap<Seat, Told>();
  readonly #relayed = new Map<Seat, Point>();
  #beats = 0;

  /** A trusted hippo's move goes out as it came, in any phase. */
  relay(seat: Seat, { x, y }: Point): void {
    this.#relayed.set(seat, { x, y });
  }

  /** At the start of a round every page has every hippo mid-edge. */
  forget(): void {
    this.#told = new WeakMap();
  }

  next(session: Session): Move[] {
    const moves: Move[] = [];
    const repeats = ++this.#beats % BEATS_PER_SECOND === 0;
    for (const seat of session.round ? session.seats : []) {
      if (seat.control !== "trusted" && this.#isNews(seat, repeats)) moves.push(move(seat, seat.player));
    }
    if (this.#relayed.size > 0) {
      for (const [seat, place] of this.#relayed) moves.push(move(seat, place));
      this.#relayed.clear();
    }
    return moves;
  }

  #isNews(seat: Seat, repeats: boolean): boolean {
    const { player } = seat;
    const { edge, x, y } = player;
    if (edge === "") return false;
    const grown = player.effect === "grow";
    const told = this.#told.get(seat);
    if (!told) {
      this.#told.set(seat, { x, y, grown, insist: 0 });
      return alongEdge(edge, player) !== POND_CENTRE;
    }
    const moved = x !== told.x || y !== told.y;
    told.insist = grown === told.grown ? Math.max(0, told.insist - 1) : BEATS_PER_SECOND;
    told.x = x;
    told.y = y;
    told.grown = grown;
    return moved || (!seat.movesItself && (repeats || told.insist > 0));
  }
}

/** Where every hippo is, for a page that has missed their moves. */
export function placesOf(session: Session): Move[] {
  return session.hippos.filter(({ control }) => control !== "trusted").map((seat) => move(seat, seat.player));
}

function move(seat: Seat, { x, y }: Point): Move {
  const payload = `{"userId":${JSON.stringify(seat.userId)},"x":${x},"y":${y}}`;
  return { seat, bytes: frame(`{"type":"PLAYER_MOVE_BROADCAST","payload":${payload}}`) };
}
