import { bringSnakesBack } from "./placing.ts";
import { Snake } from "./state.ts";
import type { SnakeSeat, SnakeSession } from "./types.ts";
import { takeOffBoard } from "./board.ts";

/** A player who comes during a round is put on the board, unless they have had their one life in it. */
export function addSnake(session: SnakeSession, { userId, hidden }: SnakeSeat): void {
  const { state, round } = session;
  state.snakes.set(userId, new Snake({ help: hidden.formerHelp }));
  if (!round || (state.options.ending === "crash" && round.roster.has(userId))) return;
  hidden.returnsAtMs = round.elapsedMs;
  bringSnakesBack(session, round);
}

export function removeSnake({ state }: SnakeSession, seat: SnakeSeat): void {
  const snake = state.snakes.get(seat.userId);
  if (!snake) return;
  takeOffBoard({ seat, snake });
  seat.hidden.formerHelp = snake.help;
  state.snakes.delete(seat.userId);
}

export function renameSnake({ state }: SnakeSession, { userId }: SnakeSeat, formerName: string): void {
  const snake = state.snakes.get(formerName);
  if (!snake) return;
  state.snakes.delete(formerName);
  // Not `clone`, which would make a plain array of the body.
  const { direction, alive, help } = snake;
  const renamed = new Snake({ direction, alive, help });
  renamed.body.push(...snake.body);
  state.snakes.set(userId, renamed);
}
