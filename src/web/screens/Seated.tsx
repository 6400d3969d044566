import { useLayoutEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { useWakeLock } from "../access/useWakeLock.ts";
import { Countdown } from "../parts/Countdown.tsx";
import { FloatingReactions, ReactionBar } from "../parts/Reactions.tsx";
import { Turn } from "../parts/Turn.tsx";
import type { InSession } from "../session/Session.ts";
import { useRoundAnnouncements, useTurnAnnouncements } from "../session/announcements.ts";
import { useRecently } from "../useRecently.ts";
import { End } from "./End.tsx";
import { InLine } from "./InLine.tsx";
import { Joining } from "./Joining.tsx";
import { Lobby } from "./Lobby.tsx";
import { Looking } from "./NoSeat.tsx";
import { PlayerLobby } from "./PlayerLobby.tsx";
import { Round } from "./Round.tsx";

function screenFor(
  { session: { card, screens }, view: { me, phase, line, mayHost } }: InSession,
  showsRound: boolean,
) {
  const role = me?.role ?? "pending";
  if (role === "pending") return Joining;
  if (!screens) return undefined;
  const own = screens.roles?.[role];
  if (phase === "over" && !showsRound) return own?.End ?? End;
  if (card.roles[role]) return showsRound ? (own?.Round ?? Round) : (own?.Lobby ?? PlayerLobby);
  if (showsRound) return screens.Projector ?? Round;
  return !mayHost && line.some(({ name }) => name === me?.name) ? InLine : Lobby;
}

/** The screen for this seat, and what every game has over and under it. */
export function Seated({ session, view, onHome }: InSession & { onHome: () => void }) {
  const { preferences } = useDevice();
  const muted = view.muted && view.me?.role !== "Presenter";
  useLayoutEffect(() => {
    preferences.mutedByTeacher = muted;
    return () => (preferences.mutedByTeacher = false);
  }, [muted, preferences]);

  const runningRound = view.inRound && view.roundId;
  useLayoutEffect(() => {
    if (runningRound) for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  }, [runningRound]);

  useRoundAnnouncements({ session, view });
  useTurnAnnouncements({ session, view });
  useWakeLock(view.inRound);
  const lingerMs = view.phase === "over" ? (session.screens?.lingerMs?.(view) ?? 0) : 0;
  const lingers = useRecently(view.phase, lingerMs) && lingerMs > 0;
  const Shown = screenFor({ session, view }, view.inRound || lingers);
  const Commentary = session.screens?.Commentary;
  const counting = view.phase === "playing" && Shown !== Joining;
  return (
    <>
      {Shown ? (
        <Shown key={session.card.id} session={session} view={view} />
      ) : (
        <Looking slow={false} onHome={onHome} />
      )}
      {view.me?.role === "Spectator" && (
        <footer class="sidelines">
          {Shown !== InLine && <Turn session={session} view={view} />}
          <ReactionBar session={session} view={view} />
        </footer>
      )}
      <Countdown seconds={counting ? view.countdown : 0} />
      <FloatingReactions session={session} view={view} />
      {Commentary && <Commentary session={session} view={view} />}
    </>
  );
}
