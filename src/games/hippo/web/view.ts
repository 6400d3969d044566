import type { InSession } from "../../../web/session/Session.ts";
import type { View } from "../../../web/session/view.ts";
import type { ClientMessages, ServerMessages } from "../messages.ts";
import type { HippoState, Player } from "../state.ts";

/** Positions are left out: the pond reads those itself, each frame. */
export function hippoViewOf(state: HippoState, shared: View) {
  const { mode, pace, foods } = state.options;
  const hippos = shared.players.map((person) => {
    const { edge = "", effect = "" }: Partial<Player> = state.players.get(person.name) ?? {};
    return { ...person, edge, effect };
  });
  return {
    ...shared,
    hippos,
    ownEdge: hippos.find(({ name }) => name === shared.me?.name)?.edge,
    picker: shared.people.find(({ role }) => role === "AAC User"),
    verbsApply: (shared.inRound ? state.mode : mode) !== "Easy",
    target: { foodId: state.target.foodId, effect: state.target.effect },
    flying: Array.from(state.foods.entries(), ([instanceId, { foodId }]) => ({ instanceId, foodId })),
    options: { mode, pace, foods: Array.from(foods) },
    round: { picks: state.round.picks, picksCaught: state.round.picksCaught },
  };
}

export type HippoView = ReturnType<typeof hippoViewOf>;
export type InHippoSession = InSession<HippoState, ClientMessages, ServerMessages, HippoView>;
export type HippoSession = InHippoSession["session"];
