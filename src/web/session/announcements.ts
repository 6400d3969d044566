import { useEffect, useRef } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { t } from "../texts.ts";
import type { InSession } from "./Session.ts";
import { useMessage } from "./useMessage.ts";
import { teamTotal, turnOf } from "./view.ts";

/** Tells of the pauses and the end of a round, in any game. */
export function useRoundAnnouncements({ session, view }: InSession): void {
  const { voice, chimes, notices } = useDevice();
  useEffect(() => {
    if (view.phase === "paused") notices.tellScreenReader(t("round.paused"));
    if (view.phase === "playing") notices.tellScreenReader(t("round.playing"));
  }, [view.phase, notices]);

  useMessage(session, "GAME_OVER", () => {
    chimes.play("end");
    voice.say(t("end.spoken", { total: teamTotal(session.view.peek() ?? view) }));
  });
}

/** Tells a child who has been watching that their turn is next, and that it has come. */
export function useTurnAnnouncements({ session: { card }, view }: InSession): void {
  const { voice, chimes, notices } = useDevice();
  const { role = "", name = "" } = view.me ?? {};
  const watched = useRef(false);
  useEffect(() => {
    if (watched.current && card.roles[role]) {
      chimes.play("turn");
      voice.say(t("line.yourTurn", { name }));
      notices.show(t("line.yourTurn", { name }));
    }
    watched.current = role === "Spectator";
  }, [role]);

  const isNext = turnOf(view, card)?.soon === 1;
  useEffect(() => {
    if (isNext) notices.tellScreenReader(t("line.soon", { soon: 1 }));
  }, [isNext, notices]);
}
