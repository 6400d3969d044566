import type { Snake, SnakeState } from "../../state.ts";
import { withTurn } from "../../steering.ts";
import type { Direction, Turn } from "../../vocabulary.ts";

/** A turn that the state has not shown after two moves and this long was lost or ignored. */
const OVERDUE_MS = 600;

/** The turns that this page has sent and the state does not show yet, so that the head can turn at once. */
export class ExpectedTurns {
  #turns: Direction[] = [];
  #sentAtMs = 0;
  #moves = 0;

  add(state: SnakeState, snake: Snake, turn: Turn, nowMs: number): void {
    this.#turns = withTurn(state.options, snake, this.waiting(state, snake, nowMs), turn);
    this.#sentAtMs = nowMs;
  }

  waiting({ moves, round }: SnakeState, snake: Snake, nowMs: number): Direction[] {
    const isOverdue = nowMs - this.#sentAtMs > 2 * round.stepMs + OVERDUE_MS;
    if (!snake.alive || isOverdue) this.#turns = [];
    else if (moves !== this.#moves) this.#turns = this.#turns.slice(this.#turns.indexOf(snake.direction) + 1);
    this.#moves = moves;
    return this.#turns;
  }
}
