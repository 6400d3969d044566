import { verdictOf } from "../points.ts";
import { isRevealed, type Activity } from "../vocabulary.ts";
import { listOf, t } from "./texts.ts";
import type { GuessView } from "./view.ts";
import { showCard, showType } from "./words.ts";

/** What the class is asked or told in this stage. It tells no secret. */
export function headlineOf(view: GuessView): string {
  const { stage, prompt, coin } = view;
  const isImpostorMode = view.options.mode === "impostor";
  if (isRevealed(stage)) {
    const { sought, found } = verdictOf(view);
    const who = { names: listOf(sought), count: sought.length };
    return t(isImpostorMode ? (found ? "reveal.caught" : "reveal.escaped") : "reveal.owners", who);
  }
  if (stage === "flash_input" && prompt) return t(`prompts.${prompt}`);
  if (stage === "flash_coin") return t("stage.coin");
  if (coin) return t("stage.fell", { side: t(`sides.${coin}`) });
  if (stage === "clue") return t("stage.clue");
  if (stage === "lock") return t("stage.lock");
  if (stage === "guess") return t(isImpostorMode ? "stage.findImpostor" : "stage.findOwner");
  return t(isImpostorMode ? "stage.secretCard" : "stage.newCard");
}

/** A card as it is spoken, with the language to speak it in if that is not the page's. */
export function spokenCard(view: GuessView, card: Activity): [text: string, language?: string] {
  if (!card.label) return [showType(card.type).label];
  const own = card.type === "word" && view.ownWords.find(({ label }) => label === card.label);
  if (own) return [own.say || own.label, view.wordLanguage];
  return [[showCard(card).label, card.sublabel].filter(Boolean).join(", ")];
}
