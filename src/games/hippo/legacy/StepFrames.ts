import type { HippoSeat } from "../types.ts";
import type { Frame } from "./encode.ts";
import type { Move } from "./MoveFrames.ts";

/** The frames of one step, each encoded once, and joined for each kind of listener. */
export class StepFrames {
  #all: Buffer | undefined;

  /** The foods go last, since the original page draws them only if they are the latest frame. */
  constructor(
    private readonly notices: Frame[],
    private readonly moves: Move[],
    private readonly foods: Uint8Array | undefined,
  ) {}

  get removesFood(): boolean {
    return this.notices.some(({ type }) => type === "REMOVE_FOOD");
  }

  /** A hippo is not told its own move. All others share one buffer. */
  seenFrom(seat: HippoSeat | undefined): Buffer {
    const hasMoved = this.moves.some((move) => move.seat === seat);
    return hasMoved ? this.#join(seat) : (this.#all ??= this.#join());
  }

  withoutPositions(): Buffer {
    return Buffer.concat(this.notices.map(({ bytes }) => bytes));
  }

  /** Always a copy, since a slow socket may hold it for longer than the foods' bytes last. */
  #join(mover?: HippoSeat): Buffer {
    const frames: Uint8Array[] = this.notices.map(({ bytes }) => bytes);
    for (const { seat, bytes } of this.moves) if (seat !== mover) frames.push(bytes);
    if (this.foods) frames.push(this.foods);
    return Buffer.concat(frames);
  }
}
