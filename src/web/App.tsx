import { useEffect } from "preact/hooks";
import { useDevice } from "./access/Device.ts";
import { useWakeLock } from "./access/useWakeLock.ts";
import { Picture } from "./art/Picture.tsx";
import { PICTURES } from "./art/pictures.ts";
import { Bar } from "./parts/Bar.tsx";
import { End } from "./screens/End.tsx";
import { Home } from "./screens/Home.tsx";
import { Joining } from "./screens/Joining.tsx";
import { Lobby } from "./screens/Lobby.tsx";
import { InTrouble, Looking } from "./screens/NoSeat.tsx";
import { PlayerLobby } from "./screens/PlayerLobby.tsx";
import { Round } from "./screens/Round.tsx";
import { Session, type InSession } from "./session/Session.ts";
import { useRoundAnnouncements } from "./session/useRoundAnnouncements.ts";
import type { Visit } from "./session/Visit.ts";
import { t } from "./texts.ts";

export function App({ visit }: { visit: Visit }) {
  const place = visit.place.value;
  const session = place instanceof Session ? place : undefined;
  return (
    <>
      <Bar session={session} onLeave={() => visit.goHome()} />
      <Place visit={visit} />
      <Announcements session={session} />
    </>
  );
}

function Place({ visit }: { visit: Visit }) {
  const place = visit.place.value;
  const goHome = () => visit.goHome();
  if (place === "home") return <Home visit={visit} />;
  if (place === "bad-link") return <InTrouble trouble="wrong-code" onHome={goHome} />;
  if (place === "looking") return <Looking slow={false} onHome={goHome} />;

  const [trouble, view] = [place.trouble.value, place.view.value];
  // A browser remembers a script that failed to load, so only a new page asks for it again.
  const retry = () => (trouble === "not-loaded" ? location.reload() : visit.sit(place.seat, false));
  if (trouble) return <InTrouble trouble={trouble} onRetry={retry} onHome={goHome} />;
  if (!view) return <Looking slow={place.failures.value > 0} onHome={goHome} />;
  return <Seated session={place} view={view} onHome={goHome} />;
}

function screenFor({ session: { card, screens }, view: { me, phase, inRound } }: InSession) {
  const role = me?.role ?? "pending";
  if (role === "pending") return Joining;
  if (!screens) return undefined;
  if (phase === "over") return End;
  if (!card.roles[role]) return inRound ? (screens.Projector ?? Round) : Lobby;
  const own = screens.roles?.[role];
  return inRound ? (own?.Round ?? Round) : (own?.Lobby ?? PlayerLobby);
}

function Seated({ session, view, onHome }: InSession & { onHome: () => void }) {
  useRoundAnnouncements({ session, view });
  useWakeLock(view.inRound);
  const Shown = screenFor({ session, view });
  const Commentary = session.screens?.Commentary;
  return (
    <>
      {Shown ? <Shown session={session} view={view} /> : <Looking slow={false} onHome={onHome} />}
      {Commentary && <Commentary session={session} view={view} />}
    </>
  );
}

function Announcements({ session }: { session?: Session }) {
  const { notices } = useDevice();
  const lost = session?.view.value !== undefined && !session.online.value && !session.trouble.value;
  useEffect(() => {
    if (!lost) return undefined;
    return () => {
      if (session.online.peek()) notices.show(t("link.up"));
    };
  }, [lost, session, notices]);

  const text = lost ? t("link.down") : notices.shown.value;
  return (
    <>
      <div class="notice" role="status">
        {text && (
          <p>
            {lost && <Picture src={PICTURES.signal} />}
            {text}
          </p>
        )}
      </div>
      <div class="unseen" role="log">
        {notices.whispered.value.map(({ key, text }) => (
          <p key={key}>{text}</p>
        ))}
      </div>
    </>
  );
}
