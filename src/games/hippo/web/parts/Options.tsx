import { PACE } from "../../../../protocol/bounds.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { Choice, Field, Stepper, Toggle } from "../../../../web/parts/fields.tsx";
import { RoundLength } from "../../../../web/parts/OptionsPanel.tsx";
import { FOOD_IDS, FOODS_BY_CATEGORY, isFoodId, MIN_FOODS, MODES, type WordId } from "../../vocabulary.ts";
import { FoodPicture } from "../art/FoodPicture.tsx";
import { FOOD_PICTURES, PICK_PICTURE } from "../art/pictures.ts";
import { t } from "../texts.ts";
import type { HippoView, InHippoSession } from "../view.ts";
import { foodLabel } from "../wording.ts";
import { CATEGORIES } from "./FoodBoard.tsx";

const PACES = [PACE.min, 0.5, 0.75, 1, 1.25, PACE.max];

export function Options({ session, view }: InHippoSession) {
  const { options } = view;
  const kind = kindOf(view);
  const [first = ""] = options.foods;
  return (
    <>
      <Choice
        label={t("options.mode")}
        hint={t(`options.modeHints.${options.mode}`)}
        values={MODES}
        value={options.mode}
        nameOf={(mode) => t(`options.modes.${mode}`)}
        onChange={(mode) => session.send("SET_OPTIONS", { mode })}
      />
      <RoundLength session={session} view={view} />
      <Stepper
        label={t("options.pace")}
        values={PACES}
        value={options.pace}
        nameOf={(pace) => t("options.paceValue", { pace })}
        onChange={(pace) => session.send("SET_OPTIONS", { pace })}
      />
      <Field label={t(`options.${kind}`)}>
        <DialogButton
          title={t(`options.${kind}`)}
          text={t(`options.${kind}Count`, { chosen: options.foods.length, all: allOf(view).length })}
          picture={kind === "foods" && isFoodId(first) ? FOOD_PICTURES[first] : PICK_PICTURE}
        >
          <FoodChooser view={view} onChange={(foods) => session.send("SET_OPTIONS", { foods })} />
          <Toggle
            label={t("options.coreWords")}
            on={options.coreWords}
            onChange={(coreWords) => session.send("SET_OPTIONS", { coreWords })}
          />
        </DialogButton>
      </Field>
    </>
  );
}

const kindOf = ({ words }: HippoView) => (words.length > 0 ? "words" : "foods");
const allOf = ({ words }: HippoView): WordId[] =>
  words.length > 0 ? words.map(({ id }) => id) : [...FOOD_IDS];

function FoodChooser({ view, onChange }: { view: HippoView; onChange: (foods: WordId[]) => void }) {
  const kind = kindOf(view);
  const [all, chosen] = [allOf(view), view.options.foods];
  const toggle = (food: WordId) => {
    const foods = all.filter((each) => chosen.includes(each) !== (each === food));
    if (foods.length >= MIN_FOODS) onChange(foods);
  };
  return (
    <div class="food-chooser">
      <div class="buttons">
        <Button onPress={() => onChange(all)}>{t(`options.${kind}All`)}</Button>
        {kind === "foods" &&
          CATEGORIES.map((category) => (
            <Button key={category} onPress={() => onChange([...FOODS_BY_CATEGORY[category]])}>
              {t(`categories.${category}`)}
            </Button>
          ))}
        <Button onPress={() => onChange(chosen.slice(0, MIN_FOODS))}>
          {t("options.just", { fewest: MIN_FOODS })}
        </Button>
      </div>
      <div class="food-choices">
        {all.map((food) => (
          <Button key={food} kind="tile" pressed={chosen.includes(food)} onPress={() => toggle(food)}>
            <FoodPicture view={view} id={food} />
            <bdi>{foodLabel(view, food)}</bdi>
          </Button>
        ))}
      </div>
      <p class="hint">{t("options.fewest", { fewest: MIN_FOODS })}</p>
    </div>
  );
}
