import type { Command } from "../../protocol/commands.ts";
import { matchPhrase } from "../../words/matcher.ts";
import type { snakeMessages } from "./messages.ts";
import type { SnakeSeat, SnakeSession } from "./types.ts";
import { TURNS, type Turn } from "./vocabulary.ts";

/** By language. A child's talker need not speak the language of the page, so all are understood at once. */
const SAYINGS: Record<string, Record<Turn | "straight", string[]>> = {
  en: {
    up: ["up", "upwards"],
    down: ["down", "downwards"],
    left: ["left"],
    right: ["right"],
    clockwise: ["clockwise"],
    anticlockwise: ["anticlockwise", "anti clockwise", "counter clockwise"],
    straight: ["go", "more", "straight", "forward", "ahead", "step"],
  },
  es: {
    up: ["arriba", "sube", "subir"],
    down: ["abajo", "baja", "bajar"],
    left: ["izquierda"],
    right: ["derecha"],
    clockwise: ["sentido horario"],
    anticlockwise: ["antihorario"],
    straight: ["recto", "derecho", "adelante", "sigue", "más", "ir"],
  },
  de: {
    up: ["oben", "hoch", "rauf", "hinauf"],
    down: ["unten", "runter", "hinunter"],
    left: ["links"],
    right: ["rechts"],
    clockwise: ["im Uhrzeigersinn"],
    anticlockwise: ["gegen den Uhrzeigersinn"],
    straight: ["geradeaus", "vorwärts", "weiter", "los", "mehr"],
  },
  ar: {
    up: ["فوق", "أعلى", "لأعلى"],
    down: ["تحت", "أسفل", "لأسفل"],
    left: ["يسار", "شمال"],
    right: ["يمين"],
    clockwise: ["مع عقارب الساعة"],
    anticlockwise: ["عكس عقارب الساعة"],
    straight: ["أمام", "تقدم", "هيا", "المزيد"],
  },
};

function phrasesFor<Value extends Turn | "straight">(values: readonly Value[]) {
  return Object.entries(SAYINGS).flatMap(([language, sayings]) =>
    values.flatMap((value) => sayings[value].map((label) => ({ label, value, language }))),
  );
}

const TURN_PHRASES = phrasesFor(TURNS);
const STEP_PHRASES = phrasesFor(["straight"]);

/** A direction comes before a word for going on, so that "go up" and "straight up" are turns. */
export function commandForSentence(
  { state }: SnakeSession,
  { userId }: SnakeSeat,
  sentence: string,
): Command<typeof snakeMessages> | undefined {
  const snake = state.snakes.get(userId);
  if (state.phase !== "playing" || !snake?.alive) return undefined;
  const direction = matchPhrase(sentence, TURN_PHRASES);
  if (direction) return { type: "TURN", payload: { direction } };
  return snake.help === "step" && matchPhrase(sentence, STEP_PHRASES)
    ? { type: "STEP", payload: {} }
    : undefined;
}
