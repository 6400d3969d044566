import { MAX_PEOPLE, STEP_MS } from "../../protocol/bounds.ts";
import { oneOf } from "../../session/chance.ts";
import { randomFor } from "./chance.ts";
import { namesCard, pictureActivities } from "./pictureWords.ts";
import { secretOf } from "./secrets.ts";
import { setActivities } from "./sharing.ts";
import type { GuessCommand, GuessRound, GuessSeat, GuessSession } from "./types.ts";
import { ASKS_FOR, CLUES, PICTURE_TYPES, PROMPTS, SIDES, type PictureType } from "./vocabulary.ts";

const THINK_EVERY_MS = 1000;
/** The chance that a bot answers, at its first, second and third thought. */
const READINESS = [0.3, 0.5, 1];

/** One picture for each prompt. A bot chooses anew at each start, so nobody can learn what it likes. */
export function shareAsBot(session: GuessSession, bot: GuessSeat): void {
  const random = randomFor(session.round?.seed ?? 0, "botShare", session.seats.indexOf(bot));
  const types = Object.keys(PICTURE_TYPES) as PictureType[];
  setActivities(
    session,
    bot,
    types.flatMap((type) => oneOf(pictureActivities(type), random) ?? []),
  );
}

/** A bot knows no more than a child does, so neither its answer nor its timing gives anything away. */
export function botCommand(
  session: GuessSession,
  round: GuessRound,
  bot: GuessSeat,
): GuessCommand | undefined {
  const thoughts = (round.elapsedMs - round.hidden.stageStartMs) / THINK_EVERY_MS;
  const { stage, prompt } = session.state;
  const field = Number.isInteger(thoughts) && ASKS_FOR[stage];
  if (!field || !bot.plays) return undefined;
  const secret = secretOf(session, bot);
  if (secret[field] || !secret.takesPart) return undefined;
  const occasion = (round.elapsedMs / STEP_MS) * MAX_PEOPLE + session.seats.indexOf(bot);
  const random = randomFor(round.seed, "botAnswer", occasion);
  if (random() >= (READINESS[thoughts - 1] ?? 1)) return undefined;

  if (field === "call") return { type: "CALL_COIN", payload: { choice: oneOf(SIDES, random) ?? "heads" } };
  if (field === "vote") {
    const target = oneOf(
      session.seatsIn("Player").filter((seat) => seat !== bot),
      random,
    );
    return target && { type: "VOTE", payload: { targetUserId: target.userId } };
  }
  const pictures = prompt ? pictureActivities(PROMPTS[prompt]).map(({ icon }) => icon) : Object.values(CLUES);
  const text = oneOf(pictures, random);
  return text && !(secret.label && namesCard(text, secret))
    ? { type: "ANSWER", payload: { text } }
    : undefined;
}
