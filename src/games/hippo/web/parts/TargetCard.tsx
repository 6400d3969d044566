import { Picture } from "../../../../web/art/Picture.tsx";
import { FOOD_PICTURES, TARGET_PICTURE, VERB_PICTURES } from "../art/pictures.ts";
import { pickText, t } from "../texts.ts";
import type { HippoView } from "../view.ts";

export function TargetCard({ view, idle = t("round.noTarget") }: { view: HippoView; idle?: string }) {
  const { foodId } = view.target;
  const verb = view.verbsApply ? view.target.effect : "";
  return (
    <section class="card target">
      <h2>{t("round.catch")}</h2>
      <div class="target-pictures" key={foodId + verb}>
        {verb && <Picture src={VERB_PICTURES[verb]} kind="verb" />}
        <Picture src={foodId ? FOOD_PICTURES[foodId] : TARGET_PICTURE} kind={foodId ? "" : "idle"} />
      </div>
      <p>{foodId ? pickText(foodId, verb) : idle}</p>
    </section>
  );
}
