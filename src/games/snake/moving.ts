import { headOf, seatedSnakes, takeOffBoard, type SeatedSnake } from "./board.ts";
import { eatFood } from "./foods.ts";
import { nextCell } from "./grid.ts";
import type { Snake, SnakeState } from "./state.ts";
import { facesNeck, withTurn } from "./steering.ts";
import type { SnakeRound, SnakeSeat, SnakeSession } from "./types.ts";
import type { CrashCause, Turn } from "./vocabulary.ts";

const RETURN_MS = 2000;

interface Move extends SeatedSnake {
  from: number;
  /** Nothing for a move into a solid wall. */
  to: number | undefined;
  grows: boolean;
}

/** Without `turn` it is a step straight on. Outside play it does nothing: a key may come a moment late. */
export function steerSnake({ state }: SnakeSession, { userId, hidden }: SnakeSeat, turn?: Turn): void {
  const snake = state.snakes.get(userId);
  if (state.phase !== "playing" || !snake?.alive) return;
  hidden.turns = withTurn(state.options, snake, hidden.turns, turn);
}

/** Moves all snakes one cell at once, and only then judges the crashes. */
export function moveSnakes(session: SnakeSession, round: SnakeRound): void {
  const { state } = session;
  const wishes = seatedSnakes(session).flatMap((seated) => planMove(state, seated) ?? []);
  const { moves, crashes } = holdBackHelped(state, wishes);
  state.moves++;
  for (const move of moves) {
    const cause = crashes.get(move);
    if (cause) crash(session, round, move, cause);
    else advance(session, move);
  }
}

function planMove({ options, foods }: SnakeState, { seat, snake }: SeatedSnake): Move | undefined {
  if (!snake.alive || !seat.player.connected) return undefined;
  const turn = seat.hidden.turns.shift();
  // A turn that waited behind a move which help held back may point at the neck by now.
  const turns = turn !== undefined && !facesNeck(options, snake, turn);
  if (turns) snake.direction = turn;
  else if (snake.help === "step") return undefined;
  const from = headOf(snake);
  const to = nextCell(options, from, snake.direction);
  return { seat, snake, from, to, grows: to !== undefined && foods.includes(to) };
}

/** A snake that is held back keeps its tail where it is, which may hold back the next one. */
function holdBackHelped(state: SnakeState, moves: Move[]): { moves: Move[]; crashes: Map<Move, CrashCause> } {
  const crashes = judgeCrashes(state, moves);
  const going = moves.filter((move) => move.snake.help === "none" || !crashes.has(move));
  return going.length === moves.length ? { moves, crashes } : holdBackHelped(state, going);
}

function judgeCrashes({ snakes }: SnakeState, moves: Move[]): Map<Move, CrashCause> {
  const owners = new Map<number, Snake>();
  for (const snake of snakes.values()) {
    const tailLeaves = moves.some((move) => move.snake === snake && !move.grows);
    for (const cell of [...snake.body].slice(tailLeaves ? 1 : 0)) owners.set(cell, snake);
  }
  const crashes = new Map<Move, CrashCause>();
  for (const move of moves) {
    const { from, to, snake } = move;
    const meets = (other: Move) =>
      other !== move && (other.to === to || (other.to === from && other.from === to));
    if (to === undefined) crashes.set(move, "wall");
    else if (owners.get(to) === snake) crashes.set(move, "self");
    else if (owners.has(to) || moves.some(meets)) crashes.set(move, "snake");
  }
  return crashes;
}

function advance(session: SnakeSession, move: Move): void {
  const { snake, to, grows } = move;
  if (to === undefined) return;
  if (!grows) snake.body.shift();
  snake.body.push(to);
  if (grows) eatFood(session, move);
}

function crash(session: SnakeSession, round: SnakeRound, move: Move, cause: CrashCause): void {
  const { seat } = move;
  const body = takeOffBoard(move);
  if (session.state.options.ending === "timed") seat.hidden.returnsAtMs = round.elapsedMs + RETURN_MS;
  session.emit({ type: "crash", seat, body, cause });
}
