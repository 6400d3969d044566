import { useState } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { Picture } from "../../../../web/art/Picture.tsx";
import { Button } from "../../../../web/parts/Button.tsx";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { FOODS_BY_CATEGORY, VERBS, type FoodCategory, type FoodId, type Verb } from "../../vocabulary.ts";
import { CATEGORY_PICTURES, FOOD_PICTURES, TARGET_PICTURE, VERB_PICTURES } from "../art/pictures.ts";
import { pickText, t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";

export const CATEGORIES = Object.keys(FOODS_BY_CATEGORY) as FoodCategory[];

/** Children learn a board by where things are, so a word that is not on offer leaves its place empty. */
export function FoodBoard({ session, view }: InHippoSession) {
  const { voice } = useDevice();
  const [wishedCategory, setCategory] = useState<FoodCategory>();
  const [wishedVerb, setVerb] = useState<Verb | null>(null);

  const onOffer = (food: FoodId) => view.options.foods.includes(food);
  const stocked = CATEGORIES.filter((each) => FOODS_BY_CATEGORY[each].some(onOffer));
  const category = stocked.find((each) => each === wishedCategory) ?? stocked[0] ?? "fruits";
  const verb = view.verbsApply ? wishedVerb : null;

  const pressVerb = (pressed: Verb) => {
    voice.say(t(`verbs.${pressed}`));
    setVerb(pressed === verb ? null : pressed);
  };
  const pressFood = (food: FoodId) => {
    voice.say(pickText(food, verb));
    session.sendWhenOnline("AAC_FOOD_SELECTED", { food, effect: verb });
    setVerb(null);
  };
  const pressCategory = (pressed: FoodCategory) => {
    voice.say(t(`categories.${pressed}`));
    setCategory(pressed);
  };

  return (
    <div class="board">
      <div class="board-verbs" role="group" aria-label={t("board.verbs")}>
        {VERBS.map((each) => (
          <Button
            key={each}
            kind={each}
            picture={VERB_PICTURES[each]}
            pressed={each === verb}
            disabled={!view.verbsApply}
            onPress={() => pressVerb(each)}
          >
            <b>{t(`verbs.${each}`)}</b>
          </Button>
        ))}
      </div>
      <div class={`board-foods ${category}`} role="group" aria-label={t(`categories.${category}`)}>
        {FOODS_BY_CATEGORY[category].map((food) =>
          onOffer(food) ? (
            <Button
              key={food}
              kind={food === view.target.foodId ? "tile wanted" : "tile"}
              picture={FOOD_PICTURES[food]}
              onPress={() => pressFood(food)}
            >
              <b>{t(`foods.${food}`)}</b>
            </Button>
          ) : (
            <span key={food} class="gap" />
          ),
        )}
      </div>
      <div class="board-kinds" role="group" aria-label={t("board.kinds")}>
        {CATEGORIES.map((each) => (
          <Button
            key={each}
            kind={each}
            pressed={each === category}
            disabled={!stocked.includes(each)}
            onPress={() => pressCategory(each)}
          >
            <span class="bunch">
              {CATEGORY_PICTURES[each].map((src) => (
                <Picture key={src} src={src} />
              ))}
            </span>
            <b>{t(`categories.${each}`)}</b>
          </Button>
        ))}
      </div>
    </div>
  );
}

/** Lets the presenter pick too. */
export function FoodBoardButton({ session, view }: InHippoSession) {
  return (
    <DialogButton title={t("round.pickFood")} picture={TARGET_PICTURE}>
      <FoodBoard session={session} view={view} />
    </DialogButton>
  );
}
