import type { PayloadsOf } from "../../../protocol/commands.ts";
import { language } from "../../../web/loading/catalogue.ts";
import type { InSession } from "../../../web/session/Session.ts";
import { ownWordsOf, type Person, type View } from "../../../web/session/view.ts";
import type { guessMessages } from "../messages.ts";
import { verdictOf } from "../points.ts";
import type { GuessState, Secret } from "../state.ts";

const byName = new Intl.Collator(language, { numeric: true });

export function guessViewOf(state: GuessState, shared: View) {
  const { stage, cardNumber, answered, awaited, impostor, prompt, coin, sharers, options } = state;
  // A client with nothing in its view has no `secrets` at all.
  const own = (state.secrets as Map<string, Secret> | undefined)?.get(shared.me?.name ?? "");
  return {
    ...shared,
    ...{ stage, cardNumber, answered, awaited, impostor, prompt, coin, sharers },
    players: [...shared.players].sort((a, b) => byName.compare(a.name, b.name)),
    options: { mode: options.mode, cards: options.cards, pace: options.pace, patient: options.patient },
    card: { type: state.card.type, ...faceOf(state.card) },
    owners: [...state.owners],
    votes: [...state.votes],
    answers: [...state.answers],
    calls: [...state.calls],
    secret: own && {
      ...faceOf(own),
      ...{ shared: own.shared, takesPart: own.takesPart, heard: own.heard },
      ...{ vote: own.vote, answer: own.answer, call: own.call },
    },
    ownWords: ownWordsOf(state),
    wordLanguage: state.wordLanguage,
  };
}

const faceOf = ({ label, sublabel, icon }: Pick<Secret, "label" | "sublabel" | "icon">) => ({
  label,
  sublabel,
  icon,
});

export type GuessView = ReturnType<typeof guessViewOf>;
export type InGuessSession = InSession<GuessState, PayloadsOf<typeof guessMessages>, unknown, GuessView>;

/** One who has left is still named in a reveal, with no face. */
export function personNamed({ people }: View, name: string): Pick<Person, "name" | "face" | "color"> {
  return people.find((person) => person.name === name) ?? { name, face: "", color: "" };
}

export function answerOf({ answers }: GuessView, name: string): string | undefined {
  return answers.find(([author]) => author === name)?.[1];
}

/** What the latest reveal added to this player's score. */
export function gainOf(view: GuessView, name: string): number {
  return verdictOf(view).points.get(name) ?? 0;
}
