import { useEffect, useRef } from "preact/hooks";
import { useDevice } from "../../../web/access/Device.ts";
import { useMessage } from "../../../web/session/useMessage.ts";
import { withoutTarget } from "./parts/TargetCard.tsx";
import { t } from "./texts.ts";
import type { InHippoSession } from "./view.ts";
import { foodLabel, pickText, sayPick } from "./wording.ts";

/** Says what happens in a round: aloud, in chimes, and to a screen reader. A hippo hears only of its own catches. */
export function Commentary({ session, view }: InHippoSession): null {
  const { voice, chimes, notices } = useDevice();
  const { me, target, inRound } = view;
  const concernsMe = (name: string) => me?.role !== "Hippo Player" || name === me.name;

  // The countdown is spoken first.
  const wanted =
    inRound && view.countdown === 0 && target.foodId ? pickText(view, target.foodId, target.effect) : "";
  const listens = me?.role !== "pending";
  // The board has already spoken the picker's own words.
  const spoken = listens && me?.role !== "AAC User";
  const latest = useRef(view);
  latest.current = view;
  useEffect(() => {
    if (!wanted || !listens) return;
    const now = latest.current;
    if (spoken) sayPick(voice, now, now.target.foodId, now.target.effect);
    notices.tellScreenReader(t("round.wanted", { pick: wanted }));
  }, [wanted, listens, spoken, voice, notices]);

  const prompt = listens && view.awaitsPick && view.countdown === 0 ? withoutTarget(view) : "";
  useEffect(() => {
    if (!prompt) return;
    notices.tellScreenReader(prompt);
    if (!spoken) voice.say(prompt);
  }, [prompt, spoken, voice, notices]);

  useMessage(session, "FOOD_CAUGHT", ({ userId, foodId, correct }) => {
    if (!listens || !concernsMe(userId)) return;
    // In Easy a wrong catch costs nothing, so it gets no blame.
    const blamed = !correct && view.penalty;
    if (correct || (blamed && userId === me?.name)) chimes.play(correct ? "correct" : "wrong");
    const text = correct ? "round.caught" : blamed ? "round.caughtWrong" : "round.ate";
    notices.tellScreenReader(t(text, { name: userId, food: foodLabel(view, foodId) }));
  });
  useMessage(session, "PLAYER_EFFECT_BROADCAST", ({ targetUserId, effect }) => {
    if (listens && concernsMe(targetUserId))
      notices.tellScreenReader(t(`round.effects.${effect}`, { name: targetUserId }));
  });
  return null;
}
