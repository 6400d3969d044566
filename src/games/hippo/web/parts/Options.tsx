import { PACE } from "../../../../protocol/bounds.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { Choice, Field, Stepper } from "../../../../web/parts/fields.tsx";
import { RoundLength } from "../../../../web/parts/OptionsPanel.tsx";
import { FOOD_IDS, FOODS_BY_CATEGORY, MIN_FOODS, MODES, type FoodId } from "../../vocabulary.ts";
import { FOOD_PICTURES } from "../art/pictures.ts";
import { t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";
import { CATEGORIES } from "./FoodBoard.tsx";

const PACES = [PACE.min, 0.5, 0.75, 1, 1.25, PACE.max];

export function Options({ session, view }: InHippoSession) {
  const { options } = view;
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
      <Field label={t("options.foods")}>
        <DialogButton
          title={t("options.foods")}
          text={t("options.foodCount", { chosen: options.foods.length, all: FOOD_IDS.length })}
          picture={FOOD_PICTURES[options.foods[0] ?? "apple"]}
        >
          <FoodChooser chosen={options.foods} onChange={(foods) => session.send("SET_OPTIONS", { foods })} />
        </DialogButton>
      </Field>
    </>
  );
}

function FoodChooser({ chosen, onChange }: { chosen: FoodId[]; onChange: (foods: FoodId[]) => void }) {
  const toggle = (food: FoodId) => {
    const foods = FOOD_IDS.filter((each) => chosen.includes(each) !== (each === food));
    if (foods.length >= MIN_FOODS) onChange(foods);
  };
  return (
    <div class="food-chooser">
      <div class="buttons">
        <Button onPress={() => onChange([...FOOD_IDS])}>{t("options.allFoods")}</Button>
        {CATEGORIES.map((category) => (
          <Button key={category} onPress={() => onChange([...FOODS_BY_CATEGORY[category]])}>
            {t(`categories.${category}`)}
          </Button>
        ))}
        <Button onPress={() => onChange(chosen.slice(0, MIN_FOODS))}>
          {t("options.just", { fewest: MIN_FOODS })}
        </Button>
      </div>
      <div class="food-choices">
        {FOOD_IDS.map((food) => (
          <Button
            key={food}
            kind="tile"
            picture={FOOD_PICTURES[food]}
            pressed={chosen.includes(food)}
            onPress={() => toggle(food)}
          >
            {t(`foods.${food}`)}
          </Button>
        ))}
      </div>
      <p class="hint">{t("options.fewestFoods", { fewest: MIN_FOODS })}</p>
    </div>
  );
}
