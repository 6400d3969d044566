import type { InSession } from "../../../web/session/Session.ts";
import type { View } from "../../../web/session/view.ts";
import type { ClientMessages, ServerMessages } from "../messages.ts";
import type { SnakeState } from "../state.ts";
import { endedByCrash, boardViewOf } from "./board/boardView.ts";

export function snakeViewOf(state: SnakeState, shared: View) {
  const { size, stepMs, walls, speedUp, ending } = state.options;
  return {
    ...shared,
    roundSeconds: ending === "timed" ? shared.roundSeconds : 0,
    rules: { size, stepMs, walls, speedUp, ending },
    board: boardViewOf(state, shared.me?.name),
    /** Nothing for a snake whose help is not in this device's view. */
    helps: shared.players.map(({ name }) => ({ name, help: state.snakes.get(name)?.help })),
    won: state.round.won,
    endedByCrash: endedByCrash(state),
  };
}

export type SnakeView = ReturnType<typeof snakeViewOf>;
export type InSnakeSession = InSession<SnakeState, ClientMessages, ServerMessages, SnakeView>;
