import { nextCell } from "../../../src/games/snake/grid.ts";
import { DIRECTIONS } from "../../../src/games/snake/vocabulary.ts";

/** The first direction of the shortest way to a food that passes no body. */
export function wayToFood({ options, snakes, foods }, name) {
  const seen = new Set([...snakes.values()].flatMap(({ body }) => [...body]));
  const open = [{ cell: snakes.get(name).body.at(-1) }];
  for (const { cell, first } of open) {
    if (foods.includes(cell)) return first;
    for (const direction of DIRECTIONS) {
      const next = nextCell(options, cell, direction);
      if (next !== undefined && !seen.has(next)) open.push({ cell: next, first: first ?? direction });
      seen.add(next);
    }
  }
  throw new Error(`${name} cannot reach a food`);
}
