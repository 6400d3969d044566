import { Refusal } from "../../protocol/errors.ts";
import { endRound } from "../../session/rounds.ts";
import { emptyMap } from "../../session/stateTree.ts";
import { oneOf } from "../../session/chance.ts";
import { randomFor } from "./chance.ts";
import { draw } from "./draw.ts";
import type { ClientMessages } from "./messages.ts";
import { revealAnswers, revealCard, tossCoin } from "./reveals.ts";
import { clearSecret, countAnswers } from "./secrets.ts";
import type { GuessRound, GuessSession } from "./types.ts";
import { ASKS_FOR, isRevealed, PROMPTS, STAGE_SECONDS, type Prompt, type Stage } from "./vocabulary.ts";

const FEWEST_CARDS_WITH_FLASH = 4;

/** What happens as each stage ends. It names the stage that follows, or none when the next card is due. */
const AT_END: Record<Stage, (session: GuessSession, round: GuessRound) => Stage | undefined> = {
  context: ({ state }) => (state.options.mode === "impostor" ? "clue" : "guess"),
  clue(session) {
    revealAnswers(session);
    return "guess";
  },
  guess: () => "lock",
  lock(session, { hidden }) {
    if (hidden.deal) revealCard(session, hidden.deal);
    return "reveal";
  },
  reveal: () => "reaction",
  reaction: () => "score",
  score: (session, round) => (isFlashDue(session) ? beginFlash(session, round) : undefined),
  flash_input(session) {
    revealAnswers(session);
    return "flash_coin";
  },
  flash_coin(session, round) {
    tossCoin(session, round);
    return "flash_reveal";
  },
  flash_reveal: () => undefined,
};

export function step(session: GuessSession, round: GuessRound): void {
  const { stage, options } = session.state;
  // The coin's seconds are its suspense, so only `patient` cuts them short.
  const endsWhenAnswered = ASKS_FOR[stage] && (options.patient || stage !== "flash_coin");
  if ((endsWhenAnswered && session.state.awaited === 0) || msLeft(session, round) <= 0)
    endStage(session, round);
  // The session's own clock sends a patch at each whole second, and this one travels with it.
  else if (round.elapsedMs % 1000 === 0) showClock(session, round);
}

/** The host's `NEXT`. It works in a pause too, which is when a teacher deals with an unkind card. */
export function next(session: GuessSession, { skip }: ClientMessages["NEXT"]): void {
  const { round, state } = session;
  if (!round) throw new Refusal("FORBIDDEN", "No round is running");
  if (skip && round.hidden.deal) {
    if (!isRevealed(state.stage)) round.hidden.drawnFrom.pop();
    session.emit({ type: "skip", cardNumber: state.cardNumber });
    playCard(session, round, state.cardNumber);
  } else {
    endStage(session, round);
  }
}

function endStage(session: GuessSession, round: GuessRound): void {
  const { stage, cardNumber } = session.state;
  const following = stage && AT_END[stage](session, round);
  if (following) beginStage(session, round, following);
  else playCard(session, round, cardNumber + 1);
}

function playCard(session: GuessSession, round: GuessRound, cardNumber: number): void {
  const card = cardNumber <= session.state.options.cards && dealCard(session, round, cardNumber);
  if (card) session.emit({ type: "card", cardNumber, card });
  else endRound(session, true);
}

/** Puts a new card on the table, if any is left. */
export function dealCard(session: GuessSession, round: GuessRound, cardNumber: number) {
  const { state } = session;
  const deal = draw(session, round);
  if (!deal) return undefined;
  const { type, ...face } = deal.card;
  clearTable(session, true);
  round.hidden.deal = deal;
  state.cardNumber = cardNumber;
  state.card.assign(deal.impostor ? { type } : deal.card);
  for (const [userId, secret] of state.secrets)
    if (deal.impostor && userId !== deal.impostor) secret.assign(face);
  beginStage(session, round, "context");
  return deal.card;
}

function isFlashDue({ state }: GuessSession): boolean {
  const { cards } = state.options;
  return cards >= FEWEST_CARDS_WITH_FLASH && state.cardNumber === Math.floor(cards / 2);
}

function beginFlash(session: GuessSession, round: GuessRound): Stage {
  clearTable(session, true);
  round.hidden.deal = null;
  session.state.prompt = oneOf(Object.keys(PROMPTS) as Prompt[], randomFor(round.seed, "prompt")) ?? "";
  return "flash_input";
}

function beginStage(session: GuessSession, round: GuessRound, stage: Stage): void {
  const { state } = session;
  round.hidden.stageStartMs = round.elapsedMs;
  state.assign({ stage, answered: 0, awaited: 0 });
  for (const secret of state.secrets.values()) secret.heard = "";
  countAnswers(session);
  showClock(session, round);
}

export function clearTable({ state, seats }: GuessSession, isInRound: boolean): void {
  state.card.assign({ type: "", label: "", sublabel: "", icon: "" });
  state.assign({ impostor: "", prompt: "", coin: "" });
  state.owners.clear();
  for (const map of [state.votes, state.answers, state.calls]) emptyMap(map);
  for (const secret of state.secrets.values()) clearSecret(secret, isInRound);
  for (const { hidden } of seats) hidden.votedAtMs = [];
}

function msLeft({ state: { stage, options } }: GuessSession, { elapsedMs, hidden }: GuessRound): number {
  if (!stage || (options.patient && ASKS_FOR[stage])) return Infinity;
  return (STAGE_SECONDS[stage] * 1000) / options.pace - (elapsedMs - hidden.stageStartMs);
}

/** A stage that has no clock shows 0. */
function showClock(session: GuessSession, round: GuessRound): void {
  const ms = msLeft(session, round);
  session.state.timer.secondsLeft = ms === Infinity ? 0 : Math.ceil(ms / 1000);
}
