import { distance, wayTo, type Point } from "../../grid.ts";
import type { SnakeState } from "../../state.ts";

/** Where the state is found: a page's session, or a game for one. A new connection or round replaces it. */
export interface StateSource {
  readonly state: SnakeState;
}

/** A plain copy of what is rendered. Bodies are left out: the board reads those itself, each frame. */
export function boardViewOf(state: SnakeState, ownName: string | undefined) {
  const snakes = Array.from(state.snakes.entries(), ([name, { alive }]) => {
    const { color = "", connected = true } = state.players.get(name) ?? {};
    return { name, color, connected, alive, score: state.scores.get(name) ?? 0, isOwn: name === ownName };
  });
  const own = ownName === undefined ? undefined : state.snakes.get(ownName);
  const food = nearestFood(state, ownName);
  return {
    roundId: state.round.id,
    size: state.options.size,
    walls: state.options.walls,
    foods: [...state.foods],
    snakes,
    own: own && {
      name: ownName,
      alive: own.alive,
      help: own.help,
      /** It changes when the nearest food is another, or lies on another side. */
      foodKey: food && [food.cell, Math.sign(food.way.x), Math.sign(food.way.y)].join(),
    },
  };
}

export type BoardView = ReturnType<typeof boardViewOf>;
export type SnakeLooks = BoardView["snakes"][number];

export function nearestFood(
  { snakes, foods, options }: SnakeState,
  name: string | undefined,
): { cell: number; way: Point } | undefined {
  const head = [...((name === undefined ? undefined : snakes.get(name))?.body ?? [])].pop();
  if (head === undefined) return undefined;
  const [cell] = [...foods].sort((a, b) => distance(options, head, a) - distance(options, head, b));
  return cell === undefined ? undefined : { cell, way: wayTo(options, head, cell) };
}

/** Whether the round is over because a crash left one snake, or none. */
export function endedByCrash({ phase, options, snakes }: SnakeState): boolean {
  const alive = [...snakes.values()].filter((snake) => snake.alive).length;
  return phase === "over" && options.ending === "crash" && alive <= 1 && alive < snakes.size;
}
