import { Choice, Stepper, Toggle } from "../../../../web/parts/fields.tsx";
import { MODES } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import type { InGuessSession } from "../view.ts";

const CARD_COUNTS = [2, 3, 4, 6, 8, 10, 12, 15, 20, 25, 30];
const PACES = [0.25, 0.5, 0.75, 1, 1.25, 1.5];

export function Options({ session, view }: InGuessSession) {
  const { options } = view;
  return (
    <>
      <Choice
        label={t("options.mode")}
        values={MODES}
        value={options.mode}
        nameOf={(mode) => t(`modes.${mode}`)}
        hint={t(`modeHints.${options.mode}`)}
        onChange={(mode) => session.send("SET_OPTIONS", { mode })}
      />
      <Stepper
        label={t("options.cards")}
        values={CARD_COUNTS}
        value={options.cards}
        nameOf={String}
        onChange={(cards) => session.send("SET_OPTIONS", { cards })}
      />
      <Stepper
        label={t("options.pace")}
        values={PACES}
        value={options.pace}
        nameOf={(pace) => t("options.paceValue", { pace })}
        onChange={(pace) => session.send("SET_OPTIONS", { pace })}
      />
      <Toggle
        label={t("options.patient")}
        on={options.patient}
        onChange={(patient) => session.send("SET_OPTIONS", { patient })}
      />
      <p class="hint">{t("lobby.sharers", { count: view.sharers, total: view.players.length })}</p>
    </>
  );
}
