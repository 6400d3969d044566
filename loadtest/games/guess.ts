import { GuessState } from "../../src/games/guess/state.ts";
import { CARDS, PLAYERS, STAGE_SECONDS, type Stage } from "../../src/games/guess/vocabulary.ts";
import { PRESENTER, send, type Client } from "../clients/Client.ts";
import { colyseusEntry } from "../clients/enter.ts";
import { stateOf, type BotGame } from "./BotGame.ts";

const PACE = 1.5;
/** At that pace, with these bots. */
const SECONDS_PER_CARD = 20;
/** The players answer one after another, within this share of a stage. */
const ANSWERING_SHARE = 0.6;
const ACTIVITIES = 5;

const ANSWERS: Partial<Record<Stage, (player: Client, neighbour: Client) => void>> = {
  guess: (player, { userId }) => send(player, "VOTE", { targetUserId: userId }),
  reaction: (player) => send(player, "REACT", { emoji: "👏" }),
  flash_input: (player) => send(player, "ANSWER", { text: `Toast for ${player.userId}` }),
  flash_coin: (player) => send(player, "CALL_COIN", { choice: "heads" }),
};

/** A full room at the highest pace, in which everybody votes on each card and applauds its owner. */
export const guess: BotGame = {
  people: [
    PRESENTER,
    ...Array.from(
      { length: PLAYERS.max },
      (_, i) => ({ userId: `Player ${i + 1}`, role: "Player" }) as const,
    ),
  ],
  isTimed: false,
  hasSteps: false,
  enter: colyseusEntry("guess", GuessState),

  lesson({ presenter, players }) {
    const state = stateOf(presenter, GuessState);
    let isStarting = false;
    let asked = { question: "", answers: 0 };
    return {
      start(seconds) {
        for (const player of players) {
          const activity = (_: unknown, i: number) => ({
            type: "food",
            label: `Dish ${i + 1} of ${player.userId}`,
          });
          send(player, "SHARE", { activities: Array.from({ length: ACTIVITIES }, activity) });
        }
        const cards = Math.min(Math.max(Math.round(seconds / SECONDS_PER_CARD), CARDS.min), CARDS.max);
        send(presenter, "SET_OPTIONS", { cards, pace: PACE });
        isStarting = true;
      },

      tick() {
        if (isStarting && state.sharers === players.length) {
          isStarting = false;
          send(presenter, "START_GAME", {});
        }
        const { stage, cardNumber, phase, timer } = state;
        if (!stage || phase !== "playing") return;
        const question = `${cardNumber} ${stage}`;
        if (asked.question !== question) asked = { question, answers: 0 };
        const secondsLeft =
          timer.secondsLeft - ((presenter.playedMs?.(performance.now()) ?? 0) % 1000) / 1000;
        const progress = 1 - (secondsLeft * PACE) / STAGE_SECONDS[stage];
        for (const player of players.slice(
          asked.answers,
          Math.max(0, (players.length * progress) / ANSWERING_SHARE),
        )) {
          ANSWERS[stage]?.(player, players[++asked.answers % players.length] ?? presenter);
        }
      },
    };
  },
};
