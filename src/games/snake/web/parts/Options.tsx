import { PICTURES } from "../../../../web/art/pictures.ts";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { Choice, Stepper, Toggle } from "../../../../web/parts/fields.tsx";
import { RoundLength } from "../../../../web/parts/OptionsPanel.tsx";
import { ENDINGS, MOVE_MS, SIZE, WALLS } from "../../vocabulary.ts";
import { RULE_SETS, ruleSetOf, type Rules } from "../ruleSets.ts";
import { t } from "../texts.ts";
import type { InSnakeSession } from "../view.ts";
import { ClassHelp } from "./ClassHelp.tsx";
import { RuleSetChoice } from "./RuleSetChoice.tsx";

const SIZES = [SIZE.min, 8, 10, 12, 16, 20, 25, 30, SIZE.max];
const MOVE_TIMES = [MOVE_MS.min, 150, 200, 300, 400, 500, 600, 800, 1000, 1500, MOVE_MS.max];

export function Options({ session, view }: InSnakeSession) {
  const change = (rules: Partial<Rules>) => session.send("SET_OPTIONS", rules);
  return (
    <div class="snake-options">
      <RuleSetChoice chosen={ruleSetOf(view.rules)} onChange={(set) => change(RULE_SETS[set])} />
      <RoundLength session={session} view={view} />
      <div class="buttons">
        <DialogButton title={t("rules.title")} picture={PICTURES.options}>
          <RuleFields rules={view.rules} change={change} />
        </DialogButton>
        <ClassHelp session={session} view={view} />
      </div>
    </div>
  );
}

function RuleFields({ rules, change }: { rules: Rules; change: (rules: Partial<Rules>) => void }) {
  return (
    <>
      <Stepper
        label={t("rules.size")}
        values={SIZES}
        value={rules.size}
        nameOf={(size) => t("rules.sizeValue", { size })}
        onChange={(size) => change({ size })}
      />
      <Stepper
        label={t("rules.stepMs")}
        values={MOVE_TIMES}
        value={rules.stepMs}
        nameOf={(ms) => t("rules.stepValue", { seconds: ms / 1000 })}
        onChange={(stepMs) => change({ stepMs })}
      />
      <Choice
        label={t("rules.walls")}
        values={WALLS}
        value={rules.walls}
        nameOf={(walls) => t(`rules.walls.${walls}`)}
        onChange={(walls) => change({ walls })}
      />
      <Choice
        label={t("rules.ending")}
        values={ENDINGS}
        value={rules.ending}
        nameOf={(ending) => t(`rules.ending.${ending}`)}
        onChange={(ending) => change({ ending })}
      />
      <Toggle label={t("rules.speedUp")} on={rules.speedUp} onChange={(speedUp) => change({ speedUp })} />
    </>
  );
}
