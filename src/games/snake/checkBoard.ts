import { z } from "zod";
import { snakeOptions } from "./messages.ts";
import type { SnakeSession } from "./types.ts";
import { DIRECTIONS, HELPS } from "./vocabulary.ts";

/** A stored state is checked field by field for its types. This checks the values that the rules rely on. */
export function checkBoard({ state, round }: SnakeSession): void {
  const { size } = z.object(snakeOptions).parse(state.options);
  const cells = z.array(
    z
      .int()
      .min(0)
      .lt(size * size),
  );
  for (const { body, direction, alive, help } of state.snakes.values()) {
    z.enum(DIRECTIONS).parse(direction);
    z.enum(HELPS).parse(help);
    if (round) cells.min(alive ? 1 : 0).parse([...body]);
  }
}
