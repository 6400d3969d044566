import { addPoints } from "../../session/scores.ts";
import { randomFor } from "./chance.ts";
import type { Deal } from "./hidden.ts";
import { POINTS, verdictOf } from "./points.ts";
import { answersIn } from "./secrets.ts";
import type { GuessRound, GuessSession, Outcome } from "./types.ts";

// The only places where a secret becomes public.

export function revealAnswers(session: GuessSession): void {
  for (const [userId, answer] of answersIn(session, "answer")) session.state.answers.set(userId, answer);
}

export function revealCard(session: GuessSession, { card, owners, impostor }: Deal): void {
  const { state } = session;
  const votes = answersIn(session, "vote");
  state.card.assign(card);
  state.owners.push(...owners);
  state.impostor = impostor;

  const { sought, points } = verdictOf({ owners, impostor, votes });
  for (const [userId, targetUserId] of votes) {
    state.votes.set(userId, targetUserId);
    const isGuess = !sought.includes(userId);
    const outcome = award(session, userId, isGuess ? points.get(userId) : 0);
    const correct = isGuess ? sought.includes(targetUserId) : undefined;
    session.emit({ type: "vote", targetUserId, correct, ...outcome });
  }
  for (const userId of owners)
    session.emit({ type: "owner", ...award(session, userId, impostor ? 0 : points.get(userId)) });
  if (impostor) session.emit({ type: "impostor", ...award(session, impostor, points.get(impostor)) });
}

export function tossCoin(session: GuessSession, { seed }: GuessRound): void {
  const { state } = session;
  state.coin = randomFor(seed, "coin")() < 0.5 ? "heads" : "tails";
  for (const [userId, { call: choice }] of state.secrets) {
    if (!choice) continue;
    state.calls.set(userId, choice);
    const correct = choice === state.coin;
    session.emit({
      type: "call",
      choice,
      correct,
      ...award(session, userId, correct ? POINTS.rightCall : 0),
    });
  }
}

/** One who has left still gets their points, unless the session has forgotten their name. */
function award(session: GuessSession, userId: string, points = 0): Outcome {
  const { cardNumber, scores } = session.state;
  const change = scores.has(userId) ? addPoints(session, userId, points) : { points: 0, score: 0 };
  return { cardNumber, userId, ...change };
}
