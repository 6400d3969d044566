import { signal } from "@preact/signals";
import { STEP_MS } from "../../../../protocol/bounds.ts";
import { join } from "../../../../session/joining.ts";
import { perform } from "../../../../session/rules.ts";
import type { Seat } from "../../../../session/Seat.ts";
import { Session } from "../../../../session/Session.ts";
import { step } from "../../../../session/step.ts";
import { snakeGame } from "../../game.ts";
import type { ClientMessages } from "../../messages.ts";
import type { SnakeState } from "../../state.ts";
import type { SnakeSession } from "../../types.ts";
import type { Help } from "../../vocabulary.ts";
import { boardViewOf, endedByCrash } from "../board/boardView.ts";
import { RULE_SETS, type RuleSet } from "../ruleSets.ts";

const ROUND = { roundSeconds: 120, countdown: 3 };
/** A device that has stalled for longer than this does not make up for it, or the snake would leap ahead. */
const LONGEST_STALL_MS = 3 * STEP_MS;
/** A round that nobody has steered for this long pauses, so that a switch can reach the buttons again. */
const UNSTEERED_MS = 60_000;

/** One round for one child: the server's own rules, stepped by the browser's clock. */
export class SoloGame {
  readonly view;
  readonly #session: SnakeSession;
  readonly #seat: Seat;
  #unsteeredMs = 0;

  constructor(
    readonly set: RuleSet,
    private readonly name: string,
    help: Help,
  ) {
    const seed = Math.floor(Math.random() * 2 ** 31);
    this.#session = new Session(snakeGame, {
      nextRound: () => ({ id: String(seed), seed }),
      timestamp: () => new Date().toISOString(),
      emit: () => undefined,
    });
    this.#seat = join(this.#session, { userId: name, role: "Player", color: "green", control: "steered" });
    this.view = signal(this.#look());
    this.send("SET_OPTIONS", { ...RULE_SETS[set], ...ROUND });
    this.send("SET_HELP", { help });
    this.send("START_GAME", {});
  }

  get state(): SnakeState {
    return this.#session.state;
  }

  send<Type extends keyof ClientMessages>(type: Type, payload: ClientMessages[Type]): void {
    perform(this.#session, this.#seat, { type, payload });
    this.#unsteeredMs = 0;
    this.#show();
  }

  pause(): void {
    if (this.state.phase === "playing") this.send("PAUSE_GAME", {});
  }

  /** Plays until the returned function is called. */
  run(): () => void {
    let playedUntil = performance.now();
    const playOn = (now: number) => {
      playedUntil = Math.max(playedUntil, now - LONGEST_STALL_MS);
      for (; playedUntil + STEP_MS <= now; playedUntil += STEP_MS) {
        step(this.#session);
        if ((this.#unsteeredMs += STEP_MS) >= UNSTEERED_MS) this.pause();
        this.#show();
      }
      frame = requestAnimationFrame(playOn);
    };
    let frame = requestAnimationFrame(playOn);
    return () => cancelAnimationFrame(frame);
  }

  #look() {
    const { phase, timer, round, scores } = this.state;
    return {
      phase,
      countdown: timer.countdown,
      secondsLeft: timer.secondsLeft,
      roundSeconds: this.#session.timeLimit ?? 0,
      won: round.won,
      endedByCrash: endedByCrash(this.state),
      score: scores.get(this.name) ?? 0,
      board: boardViewOf(this.state, this.name),
    };
  }

  #show(): void {
    const view = this.#look();
    if (JSON.stringify(view) !== JSON.stringify(this.view.peek())) this.view.value = view;
  }
}
