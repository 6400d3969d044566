import { useEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { words } from "../words.ts";
import type { InSession } from "./Session.ts";
import { useMoment } from "./useMoment.ts";
import { teamTotal } from "./view.ts";

/** Says what happens in a round: aloud, in chimes, and to a screen reader. A hippo hears only of its own catches. */
export function useCommentary({ session, view }: InSession): void {
  const { voice, chimes, notices } = useDevice();
  const { me, target, inRound, phase } = view;
  const concernsMe = (name: string) => me?.role !== "Hippo Player" || name === me.name;

  const wanted = inRound && target.foodId ? words.pick(target.foodId, target.effect) : "";
  const listens = me?.role !== "pending";
  // The board has already spoken the picker's own words.
  const spoken = listens && me?.role !== "AAC User";
  useEffect(() => {
    if (!wanted || !listens) return;
    if (spoken) voice.say(wanted);
    notices.whisper(words.round.wanted(wanted));
  }, [wanted, listens, spoken, voice, notices]);

  useEffect(() => {
    if (phase === "paused") notices.whisper(words.round.paused);
    if (phase === "playing") notices.whisper(words.round.playing);
  }, [phase, notices]);

  useMoment(session, "FOOD_CAUGHT", ({ userId, foodId, correct }) => {
    if (!listens || !concernsMe(userId)) return;
    if (correct || userId === me?.name) chimes.play(correct ? "correct" : "wrong");
    notices.whisper((correct ? words.round.caught : words.round.caughtWrong)(userId, foodId));
  });
  useMoment(session, "PLAYER_EFFECT_BROADCAST", ({ targetUserId, effect }) => {
    if (listens && concernsMe(targetUserId)) notices.whisper(words.round.effects[effect](targetUserId));
  });
  useMoment(session, "GAME_OVER", () => {
    chimes.play("end");
    voice.say(words.end.spoken(teamTotal(session.view.peek() ?? view)));
  });
}
