import { MIN_FOODS, PACE, ROUND_SECONDS } from "../../protocol/bounds.ts";
import { FOOD_IDS, FOODS_BY_CATEGORY, MODES, type FoodId } from "../../protocol/vocabulary.ts";
import { FOOD_PICTURES } from "../art/pictures.ts";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";
import { Button } from "./Button.tsx";
import { DialogButton } from "./DialogButton.tsx";
import { Choice, Field, Stepper } from "./fields.tsx";
import { CATEGORIES } from "./FoodBoard.tsx";

const LENGTHS = [15, 30, 45, 60, 90, 120, 180, 240, 300, 420, 600, ROUND_SECONDS.max];
const PACES = [PACE.min, 0.5, 0.75, 1, 1.25, PACE.max];

export function OptionsPanel({ session, view }: InSession) {
  const { options } = view;
  return (
    <div class="options">
      <Choice
        label={words.options.mode}
        hint={words.options.modeHints[options.mode]}
        values={MODES}
        value={options.mode}
        nameOf={(mode) => words.options.modes[mode]}
        onChange={(mode) => session.send("SET_OPTIONS", { mode })}
      />
      <Stepper
        label={words.options.length}
        values={LENGTHS}
        value={options.roundSeconds}
        nameOf={words.round.clock}
        onChange={(roundSeconds) => session.send("SET_OPTIONS", { roundSeconds })}
      />
      <Stepper
        label={words.options.pace}
        values={PACES}
        value={options.pace}
        nameOf={words.options.paceValue}
        onChange={(pace) => session.send("SET_OPTIONS", { pace })}
      />
      <Field label={words.options.foods}>
        <DialogButton
          title={words.options.foods}
          text={words.options.foodCount(options.foods.length, FOOD_IDS.length)}
          picture={FOOD_PICTURES[options.foods[0] ?? "apple"]}
        >
          <FoodChooser chosen={options.foods} onChange={(foods) => session.send("SET_OPTIONS", { foods })} />
        </DialogButton>
      </Field>
    </div>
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
        <Button onPress={() => onChange([...FOOD_IDS])}>{words.options.allFoods}</Button>
        {CATEGORIES.map((category) => (
          <Button key={category} onPress={() => onChange([...FOODS_BY_CATEGORY[category]])}>
            {words.categories[category]}
          </Button>
        ))}
        <Button onPress={() => onChange(chosen.slice(0, MIN_FOODS))}>{words.options.just(MIN_FOODS)}</Button>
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
            {words.foods[food]}
          </Button>
        ))}
      </div>
      <p class="hint">{words.options.fewestFoods(MIN_FOODS)}</p>
    </div>
  );
}
