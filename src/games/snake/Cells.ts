import { $getByIndex, ArraySchema } from "@colyseus/schema";

/**
 * An array of cell numbers. In a patch that also removes an element, `ArraySchema` 5.0 takes a newly pushed 0 for a gap,
 * and sends a neighbour in its place. Clients would then have the top left corner wrong.
 */
export class Cells extends ArraySchema<number> {
  /** The index by which the encoder will ask for a pushed 0. */
  private zeroIndex = -1;

  override push(...cells: number[]): number {
    for (const cell of cells) {
      // Like the encoder, `push` still counts the elements that were removed since the last patch.
      const index = super.push(cell) - 1;
      if (cell === 0) this.zeroIndex = index;
      else if (index === this.zeroIndex) this.zeroIndex = -1;
    }
    return this.length;
  }

  override [$getByIndex](index: number, isEncodeAll = false): unknown {
    return !isEncodeAll && index === this.zeroIndex ? 0 : super[$getByIndex](index, isEncodeAll);
  }
}
