import { useDevice } from "../../../../web/access/Device.ts";
import { Picture } from "../../../../web/art/Picture.tsx";
import { PICTURES } from "../../../../web/art/pictures.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { SwitchHint } from "../../../../web/parts/SwitchHint.tsx";
import { Parade } from "../art/Parade.tsx";
import { RuleSetChoice } from "../parts/RuleSetChoice.tsx";
import { RULE_SET_NAMES, type RuleSet } from "../ruleSets.ts";
import { t } from "../texts.ts";
import { bestScore } from "./bestScores.ts";

export const CHOSEN_SET = { key: "snakeSet", values: RULE_SET_NAMES, standard: "gentle" as RuleSet };

/** Play comes first, so that it is one press of a switch away. */
export function Start({ onPlay }: { onPlay: () => void }) {
  const { preferences } = useDevice();
  return (
    <Screen kind="centred snake-start" title={t("card.name")}>
      <Parade />
      <Button kind="go big" sign="play" onPress={onPlay}>
        {t("solo.play")}
      </Button>
      <RuleSetChoice
        chosen={preferences.get(CHOSEN_SET)}
        onChange={(set) => preferences.set(CHOSEN_SET, set)}
        noteOf={(set) => <Best score={bestScore(set)} />}
      />
      <SwitchHint />
    </Screen>
  );
}

export function Best({ score }: { score: number }) {
  return (
    <span class="stars snake-best" role="img" aria-label={t("solo.best", { score })}>
      <Picture src={PICTURES.trophy} />
      {score}
    </span>
  );
}
