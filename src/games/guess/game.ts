import { z } from "zod";
import { STEP_MS } from "../../protocol/bounds.ts";
import type { Game } from "../../session/Game.ts";
import { botCommand, shareAsBot } from "./bots.ts";
import { eraseFromTable } from "./erasing.ts";
import { hiddenInRound, hiddenInSeat } from "./hidden.ts";
import { logLinesOf } from "./logLines.ts";
import { guessMessages } from "./messages.ts";
import { countAnswers, openSecret, secretOf } from "./secrets.ts";
import { commandForSentence } from "./sentences.ts";
import { checkStart, countSharers, forgetLostPictures } from "./sharing.ts";
import { clearTable, dealCard, step } from "./stages.ts";
import { GuessState } from "./state.ts";
import type { GuessGame } from "./types.ts";
import { MODES, PLAYERS, PROMPTS, STAGE_SECONDS } from "./vocabulary.ts";

/** Each answer and reaction goes to over 30 sockets, so those that come close together share a patch. */
const PATCH_EVERY_MS = 500;

/** How the game fits into a session. `GuessRoom` adds the table of its messages. */
export const guessGame: Omit<Game<GuessGame>, "rules"> = {
  name: "guess",
  State: GuessState,
  roles: { Player: { seats: PLAYERS.max, hasScore: true } },
  messages: guessMessages,
  hiddenInSeat,
  hiddenInRound,

  step,
  botCommand,
  commandForSentence,

  onSit(session, seat) {
    openSecret(session, seat);
    if (seat.isBot) shareAsBot(session, seat);
    countSharers(session);
    countAnswers(session);
  },
  onStand(session, { userId }) {
    session.state.secrets.delete(userId);
    countSharers(session);
    countAnswers(session);
  },
  onRename(session, seat, formerName) {
    if (session.state.secrets.delete(formerName)) openSecret(session, seat);
    countAnswers(session);
  },
  onConnectionChange: countAnswers,
  onErase: eraseFromTable,
  onWords: forgetLostPictures,
  checkStart,
  onStart(session, round) {
    for (const seat of session.seatsIn("Player")) if (seat.isBot) shareAsBot(session, seat);
    dealCard(session, round, 1);
  },
  onEnd(session) {
    clearTable(session, false);
    session.state.assign({ stage: "", cardNumber: 0, answered: 0, awaited: 0 });
    session.state.timer.secondsLeft = 0;
    countSharers(session);
  },
  onRestore(session) {
    const { stage, prompt, options } = session.state;
    z.enum(session.round ? Object.keys(STAGE_SECONDS) : [""]).parse(stage);
    z.enum(["", ...Object.keys(PROMPTS)]).parse(prompt);
    z.enum(MODES).parse(options.mode);
    for (const seat of session.seatsIn("Player")) secretOf(session, seat);
  },

  // A new stage is told at once.
  holdsPatch: ({ elapsedMs, hidden }) =>
    elapsedMs % PATCH_EVERY_MS !== 0 && elapsedMs - hidden.stageStartMs > STEP_MS,
  viewOf({ state }, { userId }) {
    const secret = state.secrets.get(userId);
    return secret ? [secret] : [];
  },
  logLinesOf,
  setupOf: ({ options: { mode, cards, pace, patient } }) => ({ mode, options: { cards, pace, patient } }),
};
