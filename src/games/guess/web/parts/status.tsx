import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { ASKS_FOR, isFlash, STAGE_SECONDS, type Side } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import type { GuessView } from "../view.ts";

/** Which card this is, and the time that is left to answer. */
export function Progress({ view }: { view: GuessView }) {
  const { stage, cardNumber, secondsLeft, options } = view;
  const isTimed = stage && ASKS_FOR[stage] && !options.patient;
  return (
    <div class="guess-progress">
      <p class="chip">
        {isFlash(stage) && <WordPicture picture="⚡" />}
        {isFlash(stage) ? t("flash") : t("cardOf", { number: cardNumber, cards: options.cards })}
      </p>
      {isTimed && (
        <p
          class="guess-clock"
          role="timer"
          translate={false}
          aria-label={t("secondsLeft", { count: secondsLeft })}
        >
          <span class="clock-bar">
            <span
              style={{
                width: `${Math.min(100, (100 * secondsLeft * options.pace) / STAGE_SECONDS[stage])}%`,
              }}
            />
          </span>
          <b>{secondsLeft}</b>
        </p>
      )}
    </div>
  );
}

/** A dot for each answer. They have no names, since who is quick would hint at the owner. */
export function Answered({ view: { stage, answered, awaited } }: { view: GuessView }) {
  if (!ASKS_FOR[stage]) return null;
  const total = answered + awaited;
  return (
    <p class="guess-answered">
      <span aria-hidden="true">
        {Array.from({ length: total }, (_, index) => (
          <i key={index} data-in={index < answered || undefined} />
        ))}
      </span>
      {t("answered", { count: answered, total })}
    </p>
  );
}

export function Coin({ side }: { side: Side }) {
  return (
    <svg class={`guess-coin ${side}`} viewBox="0 0 100 100" aria-hidden="true">
      <circle cx="50" cy="50" r="46" />
      <circle cx="50" cy="50" r="37" />
      <path d={side === "heads" ? "M39 40v5M61 40v5M34 58q16 17 32 0" : "m39 39 13-10v42M40 71h24"} />
    </svg>
  );
}
