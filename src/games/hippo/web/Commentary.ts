import { useEffect } from "preact/hooks";
import { useDevice } from "../../../web/access/Device.ts";
import { useMoment } from "../../../web/session/useMoment.ts";
import { pickText, t } from "./texts.ts";
import type { InHippoSession } from "./view.ts";

/** Says what happens in a round: aloud, in chimes, and to a screen reader. A hippo hears only of its own catches. */
export function Commentary({ session, view }: InHippoSession): null {
  const { voice, chimes, notices } = useDevice();
  const { me, target, inRound } = view;
  const concernsMe = (name: string) => me?.role !== "Hippo Player" || name === me.name;

  const wanted = inRound && target.foodId ? pickText(target.foodId, target.effect) : "";
  const listens = me?.role !== "pending";
  // The board has already spoken the picker's own words.
  const spoken = listens && me?.role !== "AAC User";
  useEffect(() => {
    if (!wanted || !listens) return;
    if (spoken) voice.say(wanted);
    notices.whisper(t("round.wanted", { pick: wanted }));
  }, [wanted, listens, spoken, voice, notices]);

  useMoment(session, "FOOD_CAUGHT", ({ userId, foodId, correct }) => {
    if (!listens || !concernsMe(userId)) return;
    if (correct || userId === me?.name) chimes.play(correct ? "correct" : "wrong");
    notices.whisper(
      t(correct ? "round.caught" : "round.caughtWrong", { name: userId, food: t(`foods.${foodId}`) }),
    );
  });
  useMoment(session, "PLAYER_EFFECT_BROADCAST", ({ targetUserId, effect }) => {
    if (listens && concernsMe(targetUserId))
      notices.whisper(t(`round.effects.${effect}`, { name: targetUserId }));
  });
  return null;
}
