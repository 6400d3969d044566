import { useDevice } from "../../../../web/access/Device.ts";
import { Picture } from "../../../../web/art/Picture.tsx";
import { Button } from "../../../../web/parts/Button.tsx";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import {
  CORE_WORDS,
  FOODS_BY_CATEGORY,
  VERBS,
  type FoodCategory,
  type Verb,
  type WordId,
} from "../../vocabulary.ts";
import { FoodPicture } from "../art/FoodPicture.tsx";
import { CATEGORY_PICTURES, TARGET_PICTURE, VERB_PICTURES } from "../art/pictures.ts";
import { builtInLabel, t } from "../texts.ts";
import type { HippoView, InHippoSession } from "../view.ts";
import { foodLabel, lettersInLine, pickPrompt, sayPick, verbLabel } from "../wording.ts";
import { placeWords } from "./boardPlaces.ts";
import { useBoardMemory } from "./useBoardMemory.ts";

export const CATEGORIES = Object.keys(FOODS_BY_CATEGORY) as FoodCategory[];
const CORE_SIGNS = { more: "plus", stop: "stop", go: "play" } as const;

interface Offer {
  view: HippoView;
  onPick: (id: WordId) => void;
}

/** Children learn a board by where things are. So it is never mirrored, and a word out of play leaves a gap. */
export function FoodBoard({ session, view }: InHippoSession) {
  const { voice } = useDevice();
  const [wishedVerb, setVerb] = useBoardMemory("verb", VERBS);
  const verb = (view.verbsApply && wishedVerb) || null;

  const pressVerb = (pressed: Verb) => {
    voice.say(verbLabel(view, pressed), view.verbLabels[pressed] && view.wordLanguage);
    setVerb(pressed === verb ? undefined : pressed);
  };
  const pick = (food: WordId) => {
    sayPick(voice, view, food, verb);
    session.sendWhenOnline("AAC_FOOD_SELECTED", { food, effect: verb });
    setVerb(undefined);
  };

  return (
    <div class="board" dir="ltr">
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
            <b dir="auto">{verbLabel(view, each)}</b>
          </Button>
        ))}
      </div>
      {view.words.length > 0 ? <OwnWords view={view} onPick={pick} /> : <Foods view={view} onPick={pick} />}
      {view.options.coreWords && view.me?.role === "AAC User" && <CoreWords session={session} view={view} />}
    </div>
  );
}

function Foods({ view, onPick }: Offer) {
  const { voice } = useDevice();
  const [wished, setCategory] = useBoardMemory("page", CATEGORIES);
  const stocked = CATEGORIES.filter((each) =>
    FOODS_BY_CATEGORY[each].some((id) => view.options.foods.includes(id)),
  );
  const category = stocked.find((each) => each === wished) ?? stocked[0] ?? "fruits";
  const press = (pressed: FoodCategory) => {
    voice.say(t(`categories.${pressed}`));
    setCategory(pressed);
  };
  return (
    <>
      <div class={`board-foods ${category}`} role="group" aria-label={t(`categories.${category}`)}>
        {FOODS_BY_CATEGORY[category].map((id) => (
          <Cell key={id} id={id} view={view} onPick={onPick} />
        ))}
      </div>
      <div class="board-kinds" role="group" aria-label={t("board.kinds")}>
        {CATEGORIES.map((each) => (
          <Button
            key={each}
            kind={each}
            pressed={each === category}
            disabled={!stocked.includes(each)}
            onPress={() => press(each)}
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
    </>
  );
}

function OwnWords({ view, onPick }: Offer) {
  const { cells, rows, columns } = placeWords(view.words);
  return (
    <div
      class="board-foods own-words"
      role="group"
      aria-label={t("options.words")}
      style={{ "--rows": rows, "--columns": columns }}
    >
      {cells.map(({ word: { id }, row, column }) => (
        <Cell
          key={id}
          id={id}
          view={view}
          onPick={onPick}
          place={{ gridRow: row + 1, gridColumn: column + 1 }}
        />
      ))}
    </div>
  );
}

function Cell({
  id,
  view,
  onPick,
  place,
}: Offer & { id: WordId; place?: { gridRow: number; gridColumn: number } }) {
  if (!view.options.foods.includes(id)) return <span class="gap" style={place} />;
  const label = foodLabel(view, id);
  return (
    <button
      type="button"
      class={id === view.target.foodId ? "button tile wanted" : "button tile"}
      style={{ ...place, "--letters": lettersInLine(label) }}
      onClick={() => onPick(id)}
    >
      <FoodPicture view={view} id={id} />
      <b dir="auto" translate={false}>
        {label}
      </b>
    </button>
  );
}

function CoreWords({ session }: InHippoSession) {
  const { voice } = useDevice();
  return (
    <div class="board-core" role="group" aria-label={t("board.coreWords")}>
      {CORE_WORDS.map((word) => (
        <Button
          key={word}
          kind={`core-${word}`}
          sign={CORE_SIGNS[word]}
          onPress={() => {
            voice.say(builtInLabel(`core.${word}`));
            session.sendWhenOnline("CORE_WORD", { word });
          }}
        >
          <b>{builtInLabel(`core.${word}`)}</b>
        </Button>
      ))}
    </div>
  );
}

/** Lets the presenter pick too. */
export function FoodBoardButton({ session, view }: InHippoSession) {
  return (
    <DialogButton title={pickPrompt(view)} picture={TARGET_PICTURE}>
      <FoodBoard session={session} view={view} />
    </DialogButton>
  );
}
