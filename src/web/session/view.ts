import type { HippoState } from "../../game/state.ts";
import { SEATS_BY_ROLE } from "../../protocol/bounds.ts";
import type { Color, Role } from "../../protocol/vocabulary.ts";

/** A plain copy of what the screens show. Positions are left out: the pond reads those itself, each frame. */
export function viewOf(state: HippoState, userId: string) {
  const people = Array.from(
    state.players.entries(),
    ([name, { role, color, edge, effect, connected, bot }]) => {
      return { name, role, color, edge, effect, connected, bot, score: state.scores.get(name) ?? 0 };
    },
  );
  const me = people.find(({ name }) => name === userId);
  const inRound = state.phase === "playing" || state.phase === "paused";
  const { mode, roundSeconds, pace, foods } = state.options;
  return {
    me,
    people,
    hippos: people.filter(({ role }) => role === "Hippo Player"),
    picker: people.find(({ role }) => role === "AAC User"),
    scores: Array.from(state.scores.entries()),
    phase: state.phase,
    inRound,
    waiting: state.waiting,
    hosted: state.hosted,
    mayHost: me?.role === "Presenter" || !state.hosted,
    verbsApply: (inRound ? state.mode : mode) !== "Easy",
    secondsLeft: state.timer.secondsLeft,
    target: { foodId: state.target.foodId, effect: state.target.effect },
    flying: Array.from(state.foods.entries(), ([instanceId, { foodId }]) => ({ instanceId, foodId })),
    options: { mode, roundSeconds, pace, foods: Array.from(foods) },
    round: { id: state.round.id, picks: state.round.picks, picksCaught: state.round.picksCaught },
  };
}

export type View = ReturnType<typeof viewOf>;
export type Person = View["people"][number];

/** Outside a round, bots and people who have dropped give way to a newcomer. */
function othersWhoStay({ people, me, inRound }: View): Person[] {
  return people.filter(({ name, connected, bot }) => name !== me?.name && (inRound || (connected && !bot)));
}

export function isRoleFree(view: View, role: Role): boolean {
  return othersWhoStay(view).filter((other) => other.role === role).length < SEATS_BY_ROLE[role];
}

export function isColorFree({ people, me }: View, color: Color): boolean {
  return !people.some((other) => other.color === color && other.name !== me?.name);
}

export function teamTotal({ scores }: View): number {
  return scores.reduce((total, [, score]) => total + score, 0);
}
