import { useEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { t } from "../texts.ts";
import type { InSession } from "./Session.ts";
import { useMoment } from "./useMoment.ts";
import { teamTotal } from "./view.ts";

/** Tells of the pauses and the end of a round, in any game. */
export function useRoundAnnouncements({ session, view }: InSession): void {
  const { voice, chimes, notices } = useDevice();
  useEffect(() => {
    if (view.phase === "paused") notices.whisper(t("round.paused"));
    if (view.phase === "playing") notices.whisper(t("round.playing"));
  }, [view.phase, notices]);

  useMoment(session, "GAME_OVER", () => {
    chimes.play("end");
    voice.say(t("end.spoken", { total: teamTotal(session.view.peek() ?? view) }));
  });
}
