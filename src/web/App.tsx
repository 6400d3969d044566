import { useEffect } from "preact/hooks";
import { useDevice } from "./access/Device.ts";
import { useWakeLock } from "./access/useWakeLock.ts";
import { Picture } from "./art/Picture.tsx";
import { PICTURES } from "./art/pictures.ts";
import { Bar } from "./parts/Bar.tsx";
import { AacBoard } from "./screens/AacBoard.tsx";
import { End } from "./screens/End.tsx";
import { HippoLobby } from "./screens/HippoLobby.tsx";
import { HippoRound } from "./screens/HippoRound.tsx";
import { Home } from "./screens/Home.tsx";
import { Joining } from "./screens/Joining.tsx";
import { Lobby } from "./screens/Lobby.tsx";
import { InTrouble, Looking } from "./screens/NoSeat.tsx";
import { Projector } from "./screens/Projector.tsx";
import { Session, type InSession } from "./session/Session.ts";
import { useCommentary } from "./session/useCommentary.ts";
import type { View } from "./session/view.ts";
import type { Visit } from "./session/Visit.ts";
import { words } from "./words.ts";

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
  if (trouble)
    return <InTrouble trouble={trouble} onRetry={() => visit.sit(place.seat, false)} onHome={goHome} />;
  if (!view) return <Looking slow={place.failures.value > 0} onHome={goHome} />;
  return <Seated session={place} view={view} />;
}

function screenFor({ me, phase, inRound }: View) {
  if (me?.role === "pending") return Joining;
  if (phase === "over") return End;
  if (me?.role === "AAC User") return AacBoard;
  if (me?.role === "Hippo Player") return inRound ? HippoRound : HippoLobby;
  return inRound ? Projector : Lobby;
}

function Seated({ session, view }: InSession) {
  useCommentary({ session, view });
  useWakeLock(view.inRound);
  const Shown = screenFor(view);
  return <Shown session={session} view={view} />;
}

function Announcements({ session }: { session?: Session }) {
  const { notices } = useDevice();
  const lost = session?.view.value !== undefined && !session.online.value && !session.trouble.value;
  useEffect(() => {
    if (!lost) return undefined;
    return () => {
      if (session.online.peek()) notices.show(words.link.up);
    };
  }, [lost, session, notices]);

  const text = lost ? words.link.down : notices.shown.value;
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
