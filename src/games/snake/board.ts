import { oneOf, seededRandom } from "../../session/chance.ts";
import type { Snake, SnakeState } from "./state.ts";
import type { Steered } from "./steering.ts";
import type { SnakeRound, SnakeSeat, SnakeSession } from "./types.ts";

export interface SeatedSnake {
  seat: SnakeSeat;
  snake: Snake;
}

/** In the order of their names, so that the order of joining decides nothing. */
export function seatedSnakes({ seats, state }: SnakeSession): SeatedSnake[] {
  return seats
    .flatMap((seat) => {
      const snake = state.snakes.get(seat.userId);
      return snake ? [{ seat, snake }] : [];
    })
    .sort((a, b) => (a.seat.userId < b.seat.userId ? -1 : 1));
}

export function headOf({ body }: Pick<Steered, "body">): number {
  const head = body.at(-1);
  if (head === undefined) throw new Error("A snake that is off the board has no head");
  return head;
}

export function bodyCells({ snakes }: SnakeState): Set<number> {
  const cells = new Set<number>();
  for (const { body } of snakes.values()) for (const cell of body) cells.add(cell);
  return cells;
}

/** Gives the cells on which it lay. */
export function takeOffBoard({ seat, snake }: SeatedSnake): number[] {
  const body = [...snake.body];
  snake.body.clear();
  snake.alive = false;
  Object.assign(seat.hidden, { turns: [], returnsAtMs: null, trappedAtMs: null });
  return body;
}

/** Draws one of the choices by the round's seed. */
export function drawLot<Choice>({ seed, hidden }: SnakeRound, choices: Choice[]): Choice | undefined {
  return choices.length === 0 ? undefined : oneOf(choices, seededRandom(seed, hidden.draws++));
}
