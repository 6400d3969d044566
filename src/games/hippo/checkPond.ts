import type { HippoSession } from "./types.ts";
import { EDGES, MODES, VERBS } from "./vocabulary.ts";

/** A stored state is checked field by field for its types. This checks the values that the rules look up. */
export function checkPond({ state }: HippoSession): void {
  const players = [...state.players.values()];
  for (const { mode } of [state, state.options]) check(mode, MODES);
  for (const { edge } of players) check(edge, ["", ...EDGES]);
  for (const { effect } of [state.target, ...players]) check(effect, ["", ...VERBS]);
}

function check(value: string, known: readonly string[]): void {
  if (!known.includes(value)) throw new Error(`The state has the unknown value ${JSON.stringify(value)}`);
}
