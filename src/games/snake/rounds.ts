import { STEP_MS } from "../../protocol/bounds.ts";
import { endRound } from "../../session/rounds.ts";
import { seatedSnakes, takeOffBoard } from "./board.ts";
import { serveFoods } from "./foods.ts";
import { releaseTrapped } from "./help.ts";
import { moveSnakes } from "./moving.ts";
import { bringSnakesBack, lineUpSnakes } from "./placing.ts";
import type { SnakeRound, SnakeSession } from "./types.ts";

export function clearBoard(session: SnakeSession): void {
  const { state } = session;
  for (const seated of seatedSnakes(session)) takeOffBoard(seated);
  state.foods.clear();
  state.moves = 0;
  state.round.assign({ stepMs: state.options.stepMs, won: false });
}

export function setUpBoard(session: SnakeSession, round: SnakeRound): void {
  clearBoard(session);
  lineUpSnakes(session);
  serveFoods(session, round);
}

/** Whether the snakes move in the step that is being played. */
export function isMoveDue({ state }: SnakeSession, { hidden }: SnakeRound): boolean {
  return hidden.sinceMoveMs + STEP_MS >= state.round.stepMs;
}

export function playStep(session: SnakeSession, round: SnakeRound): void {
  const { state, hidden } = session;
  if (hidden.duel) forfeitDropped(session);
  const moves = isMoveDue(session, round) && !isDecided(session, round);
  // What is left over counts towards the next move, since `speedUp` gives times that are no whole steps.
  round.hidden.sinceMoveMs += STEP_MS - (moves ? state.round.stepMs : 0);
  if (moves) moveSnakes(session, round);
  releaseTrapped(session, round);
  bringSnakesBack(session, round);
  serveFoods(session, round);
  if (moves && hidden.duel) session.emit({ type: "move" });
  if (state.round.won || isDecided(session, round)) endRound(session, true);
}

/** Under `crash` a round ends when one snake is left, or none if it played alone. */
function isDecided(session: SnakeSession, { roster }: SnakeRound): boolean {
  if (session.state.options.ending !== "crash") return false;
  const left = seatedSnakes(session).filter(
    ({ seat, snake }) => snake.alive || seat.hidden.returnsAtMs !== null,
  );
  return left.length <= (roster.size > 1 ? 1 : 0);
}

function forfeitDropped(session: SnakeSession): void {
  for (const seated of seatedSnakes(session)) {
    const { seat, snake } = seated;
    if (snake.alive && !seat.player.connected)
      session.emit({ type: "forfeit", seat, body: takeOffBoard(seated) });
  }
}
