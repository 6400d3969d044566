import type { Color } from "../../protocol/vocabulary.ts";
import type { SessionState } from "../../session/state.ts";
import type { GameCard } from "../game.ts";

/** A plain copy of what the shell's screens show. */
export function viewOf(state: SessionState, userId: string, card: GameCard) {
  const people = Array.from(state.players.entries(), ([name, { role, color, face, connected, bot }]) => {
    return { name, role, color, face, connected, bot, score: state.scores.get(name) ?? 0 };
  });
  const me = people.find(({ name }) => name === userId);
  return {
    me,
    people,
    /** Those who play for a score. */
    players: people.filter(({ role }) => card.roles[role] && !card.roles[role].assists),
    scores: Array.from(state.scores.entries()),
    phase: state.phase,
    inRound: state.phase === "playing" || state.phase === "paused",
    waiting: state.waiting,
    hosted: state.hosted,
    mayHost: me?.role === "Presenter" || !state.hosted,
    secondsLeft: state.timer.secondsLeft,
    /** 0 in a game whose rounds have no set length. */
    roundSeconds: state.options.roundSeconds ?? 0,
    roundId: state.round.id,
  };
}

export type View = ReturnType<typeof viewOf>;
export type Person = View["people"][number];

/** Outside a round, bots and people who have dropped give way to a newcomer. */
function othersWhoStay({ people, me, inRound }: View): Person[] {
  return people.filter(({ name, connected, bot }) => name !== me?.name && (inRound || (connected && !bot)));
}

export function isRoleFree(view: View, card: GameCard, role: string): boolean {
  return (
    othersWhoStay(view).filter((other) => other.role === role).length < (card.roles[role]?.seats ?? Infinity)
  );
}

export function isColorFree({ people, me }: View, color: Color): boolean {
  return !people.some((other) => other.color === color && other.name !== me?.name);
}

export function teamTotal({ scores }: View): number {
  return scores.reduce((total, [, score]) => total + score, 0);
}
