import { Refusal } from "../../protocol/errors.ts";
import { requireHost } from "../../session/permissions.ts";
import type { Actor } from "../../session/Seat.ts";
import { bodyCells, headOf, seatedSnakes, takeOffBoard } from "./board.ts";
import { nextCell } from "./grid.ts";
import type { ClientMessages } from "./messages.ts";
import type { Snake, SnakeState } from "./state.ts";
import type { SnakeGame, SnakeRound, SnakeSeat, SnakeSession } from "./types.ts";
import { DIRECTIONS } from "./vocabulary.ts";

const TRAPPED_MS = 5000;

export function setHelp(
  session: SnakeSession,
  actor: Actor<SnakeGame>,
  { help, targetUserId = actor?.userId }: ClientMessages["SET_HELP"],
): void {
  const isForSelf = targetUserId === actor?.userId;
  if (!isForSelf) requireHost(session, actor);
  const snake = targetUserId === undefined ? undefined : session.state.snakes.get(targetUserId);
  if (snake) snake.help = help;
  else if (isForSelf) throw new Refusal("FORBIDDEN", "Only a player has help: name one in targetUserId");
  else throw new Refusal("INVALID_MESSAGE", "targetUserId: no player has this name");
}

/** The snakes whose `help` this seat may see. */
export function snakesInViewOf({ state: { snakes } }: SnakeSession, { role, userId }: SnakeSeat): Snake[] {
  if (role === "Presenter") return [...snakes.values()];
  const own = snakes.get(userId);
  return own ? [own] : [];
}

/** A snake with help that has had no way out for five seconds starts anew, or under `crash` is out. */
export function releaseTrapped(session: SnakeSession, { elapsedMs }: SnakeRound): void {
  const { state } = session;
  const snakes = seatedSnakes(session);
  for (const { seat, snake } of snakes) {
    const isTrapped =
      snake.alive && snake.help !== "none" && seat.player.connected && !hasWayOut(state, snake);
    seat.hidden.trappedAtMs = isTrapped ? (seat.hidden.trappedAtMs ?? elapsedMs) : null;
  }
  for (const seated of snakes) {
    const { seat } = seated;
    if (seat.hidden.trappedAtMs === null || elapsedMs - seat.hidden.trappedAtMs < TRAPPED_MS) continue;
    const body = takeOffBoard(seated);
    if (state.options.ending === "timed") seat.hidden.returnsAtMs = elapsedMs;
    session.emit({ type: "trapped", seat, body });
  }
}

function hasWayOut(state: SnakeState, snake: Snake): boolean {
  const taken = bodyCells(state);
  return DIRECTIONS.some((direction) => {
    const cell = nextCell(state.options, headOf(snake), direction);
    // Its own tail makes way as it moves.
    return cell !== undefined && (!taken.has(cell) || cell === snake.body.at(0));
  });
}
