import { $getByIndex, ArraySchema } from "@colyseus/schema";

/**
 * An array of cell numbers. In a patch that also removes an element, `ArraySchema` 5.0 takes a newly added 0 for a gap,
 * and sends a neighbour in its place. Clients would then have the top left corner wrong.
 */
export class Cells extends ArraySchema<number> {
  override [$getByIndex](index: number, isEncodeAll = false): unknown {
    return !isEncodeAll && this.tmpItems[index] === 0 ? 0 : super[$getByIndex](index, isEncodeAll);
  }
}
