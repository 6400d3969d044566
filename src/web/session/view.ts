import type { Color } from "../../protocol/vocabulary.ts";
import type { SessionState } from "../../session/state.ts";
import type { GameCard } from "../game.ts";

/** A plain copy of what the shell's screens show. */
export function viewOf(state: SessionState, userId: string, card: GameCard) {
  const people = Array.from(
    state.players.entries(),
    ([name, { role, color, face, connected, bot, pinned }]) => {
      return { name, role, color, face, connected, bot, pinned, score: state.scores.get(name) ?? 0 };
    },
  );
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
    teacherIsHere: people.some(({ role, connected }) => role === "Presenter" && connected),
    mayHost: me?.role === "Presenter" || !state.hosted,
    secondsLeft: state.timer.secondsLeft,
    /** 0 in a game whose rounds have no set length. */
    roundSeconds: state.options.roundSeconds ?? 0,
    roundId: state.round.id,
    countdown: state.timer.countdown,
    line: Array.from(state.line, ({ userId: name, role }) => ({ name, role })),
    reactions: state.reactions,
    muted: state.muted,
    hasClass: state.hasClass,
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

/** Those who wait for a role and are here, in the groups in which they will be seated. */
export function groupsInLine({ line, people }: View, card: GameCard, role: string): Person[][] {
  const pinned = people.filter((person) => person.role === role && person.pinned).length;
  const size = Math.max(1, (card.roles[role]?.seats ?? 0) - pinned);
  const waiting = line
    .filter((entry) => entry.role === role)
    .flatMap((entry) => people.find(({ name, connected }) => name === entry.name && connected) ?? []);
  return Array.from({ length: Math.ceil(waiting.length / size) }, (_, group) =>
    waiting.slice(group * size, (group + 1) * size),
  );
}

/** This child's place in the line, if they have one. `soon` is 1 in the next group, and 0 if every seat is pinned. */
export function turnOf(view: View, card: GameCard) {
  const role = view.line.find(({ name }) => name === view.me?.name)?.role;
  if (role === undefined) return undefined;
  const groups = groupsInLine(view, card, role);
  const own = groups.findIndex((group) => group.some(({ name }) => name === view.me?.name));
  const pinned = view.people.filter((person) => person.role === role && person.pinned).length;
  const allPinned = pinned >= (card.roles[role]?.seats ?? 0);
  return { role, groups: groups.slice(0, own + 1), soon: allPinned ? 0 : own + 1 };
}

export function isColorFree({ people, me }: View, color: Color): boolean {
  return !people.some((other) => other.color === color && other.name !== me?.name);
}

export function teamTotal({ scores }: View): number {
  return scores.reduce((total, [, score]) => total + score, 0);
}

/** The scores, best first. `place` counts from 0, and equal scores share one. */
export function ranking({ scores }: View): { name: string; score: number; place: number }[] {
  const sorted = [...scores].sort(([, a], [, b]) => b - a);
  return sorted.map(([name, score]) => ({
    name,
    score,
    place: sorted.findIndex(([, other]) => other === score),
  }));
}

/** A plain copy of the class's own words, for the view of a game that plays with them. */
export function ownWordsOf({ words }: SessionState) {
  return Array.from(words.values(), ({ id, label, say, picture, row, column }) => ({
    id,
    label,
    say,
    picture,
    row,
    column,
  }));
}
