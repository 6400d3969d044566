import { Picture } from "../../../../web/art/Picture.tsx";
import { FoodPicture } from "../art/FoodPicture.tsx";
import { PICK_PICTURE, TARGET_PICTURE, VERB_PICTURES } from "../art/pictures.ts";
import { t } from "../texts.ts";
import type { HippoView } from "../view.ts";
import { lettersInLine, pickPrompt, pickText } from "../wording.ts";

export function TargetCard({ view }: { view: HippoView }) {
  const { foodId } = view.target;
  const verb = view.verbsApply ? view.target.effect : "";
  const text = foodId ? pickText(view, foodId, verb) : withoutTarget(view);
  return (
    <section class="card target">
      <h2>{t("round.catch")}</h2>
      <div class="target-pictures" key={foodId + verb}>
        {verb && <Picture src={VERB_PICTURES[verb]} kind="verb" />}
        {foodId && <FoodPicture view={view} id={foodId} />}
        {!foodId &&
          (view.awaitsPick ? <Picture src={PICK_PICTURE} /> : <Picture src={TARGET_PICTURE} kind="idle" />)}
      </div>
      <p dir="auto" style={{ "--letters": lettersInLine(text) }}>
        {text}
      </p>
    </section>
  );
}

export function withoutTarget(view: HippoView): string {
  if (view.me?.role === "AAC User") return pickPrompt(view);
  if (!view.awaitsPick) return t("round.noTarget");
  return view.picker ? t("round.awaitsPicker", { name: view.picker.name }) : t("round.awaitsPick");
}
