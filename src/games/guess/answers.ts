import { Refusal } from "../../protocol/errors.ts";
import { countAgainst } from "../../session/rateLimit.ts";
import type { ClientMessages } from "./messages.ts";
import { namesCard } from "./pictureWords.ts";
import { countAnswers, secretOf } from "./secrets.ts";
import { requirePolite } from "./sharing.ts";
import type { Secret } from "./state.ts";
import type { GuessSeat, GuessSession } from "./types.ts";
import { ASKS_FOR } from "./vocabulary.ts";

// No refusal here depends on anything that its sender does not know already. An answer counts in a pause too.

const VOTE_LIMIT = {
  times: 5,
  perMs: 15_000,
  message: "Too many votes. Your last one stands; wait a moment to change it",
};

export function vote(session: GuessSession, seat: GuessSeat, { targetUserId }: ClientMessages["VOTE"]): void {
  const secret = requireAsked(session, seat, "vote");
  if (targetUserId === seat.userId || !session.seatNamed(targetUserId)?.plays)
    throw new Refusal("INVALID_MESSAGE", "VOTE: targetUserId: must be the name of another player");
  seat.hidden.votedAtMs = countAgainst(VOTE_LIMIT, seat.hidden.votedAtMs, session.round?.elapsedMs ?? 0);
  secret.vote = targetUserId;
  countAnswers(session);
}

export function answer(session: GuessSession, seat: GuessSeat, { text }: ClientMessages["ANSWER"]): void {
  const secret = requireAsked(session, seat, "answer");
  requirePolite(session, text);
  // It is checked against the sender's own copy of the card, which the impostor lacks, so no guess is confirmed.
  if (secret.label && namesCard(text, secret))
    throw new Refusal("INVALID_MESSAGE", "That clue would give the card away. Please choose another one");
  secret.assign({ answer: text, heard: "" });
  countAnswers(session);
}

export function callCoin(
  session: GuessSession,
  seat: GuessSeat,
  { choice }: ClientMessages["CALL_COIN"],
): void {
  requireAsked(session, seat, "call").call = choice;
  countAnswers(session);
}

export function setHeard(
  session: GuessSession,
  seat: GuessSeat,
  { text }: ClientMessages["SET_HEARD"],
): void {
  const secret = session.round && text ? requireAsked(session, seat, "answer") : secretOf(session, seat);
  secret.heard = text;
}

function requireAsked(session: GuessSession, seat: GuessSeat, field: "answer" | "vote" | "call"): Secret {
  if (ASKS_FOR[session.state.stage] !== field) throw new Refusal("FORBIDDEN", `No ${field} is asked for now`);
  const secret = secretOf(session, seat);
  if (!secret.takesPart) throw new Refusal("FORBIDDEN", "You take part from the next card");
  return secret;
}
