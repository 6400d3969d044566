import { edge, mode, verb } from "./messages.ts";
import type { HippoSession } from "./types.ts";

/** A stored state is checked field by field for its types. This checks the values that the rules look up. */
export function checkPond({ state }: HippoSession): void {
  const players = [...state.players.values()];
  mode.parse(state.mode);
  mode.parse(state.options.mode);
  for (const player of players) if (player.edge) edge.parse(player.edge);
  for (const { effect } of [state.target, ...players]) if (effect) verb.parse(effect);
}
