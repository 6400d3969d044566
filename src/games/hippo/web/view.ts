import type { InSession } from "../../../web/session/Session.ts";
import { ownWordsOf, type View } from "../../../web/session/view.ts";
import type { ClientMessages, ServerMessages } from "../messages.ts";
import type { HippoState, Player } from "../state.ts";
import type { Verb } from "../vocabulary.ts";

/** Positions are left out: the pond reads those itself, each frame. */
export function hippoViewOf(state: HippoState, shared: View) {
  const { mode, pace, foods, coreWords, pickerLeads } = state.options;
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
    penalty: state.mode !== "Easy",
    awaitsPick: shared.inRound && pickerLeads && state.target.foodId === "",
    words: ownWordsOf(state),
    verbLabels: Object.fromEntries(state.verbs) as Partial<Record<Verb, string>>,
    wordLanguage: state.wordLanguage,
    target: { foodId: state.target.foodId, effect: state.target.effect },
    flying: Array.from(state.foods.entries(), ([instanceId, { foodId, lasting }]) => ({
      instanceId,
      foodId,
      lasting,
    })),
    options: { mode, pace, coreWords, foods: Array.from(foods) },
    round: { picks: state.round.picks, picksCaught: state.round.picksCaught },
  };
}

export type HippoView = ReturnType<typeof hippoViewOf>;
export type InHippoSession = InSession<HippoState, ClientMessages, ServerMessages, HippoView>;
export type HippoSession = InHippoSession["session"];
