import { useEffect } from "preact/hooks";
import { useDevice } from "./access/Device.ts";
import { Picture } from "./art/Picture.tsx";
import { PICTURES } from "./art/pictures.ts";
import { useOnDemand } from "./loading/useOnDemand.ts";
import { Bar } from "./parts/Bar.tsx";
import { ClassOffer } from "./parts/ClassOffer.tsx";
import { NoticeArea } from "./parts/NoticeArea.tsx";
import { Home } from "./screens/Home.tsx";
import { NoSeat, Looking, WaitingForClass } from "./screens/NoSeat.tsx";
import { Seated } from "./screens/Seated.tsx";
import { newSeat } from "./session/seats.ts";
import { Session } from "./session/Session.ts";
import type { OfferedClass } from "./session/teacherLink.ts";
import type { Visit } from "./session/Visit.ts";
import { t } from "./texts.ts";

export function App({ visit, offer }: { visit: Visit; offer?: OfferedClass }) {
  const place = visit.place.value;
  const session = place instanceof Session ? place : undefined;
  const myClass = useOnDemand("class", () => import("./class/MyClass.tsx"));
  const inRound = session?.view.value?.inRound;
  useEffect(() => {
    if (inRound) myClass.close();
  }, [inRound]);
  return (
    <>
      <Bar
        session={session}
        atHome={place === "home"}
        onMyClass={myClass.module ? undefined : myClass.open}
        onLeave={() => visit.goHome()}
      />
      {myClass.module ? <myClass.module.MyClass onClose={myClass.close} /> : <Place visit={visit} />}
      {offer && <ClassOffer offer={offer} />}
      <ConnectionNotices session={session} />
    </>
  );
}

function Place({ visit }: { visit: Visit }) {
  const place = visit.place.value;
  const goHome = () => visit.goHome();
  if (place === "waiting" || visit.waitsForClass) return <WaitingForClass />;
  if (place === "home") return <Home visit={visit} />;
  if (place === "bad-link") return <NoSeat reason="wrong-code" onHome={goHome} />;
  if (place === "old-link") return <NoSeat reason="old-link" onHome={goHome} />;
  if (place === "looking") return <Looking slow={false} onHome={goHome} />;

  const [reason, view] = [place.noSeat.value, place.view.value];
  const retry = () => {
    // A browser remembers a script that failed to load, so only a new page asks for it again.
    if (reason === "not-loaded") location.reload();
    else visit.sit(reason === "removed" ? newSeat(place.seat.code, "pending") : place.seat, false);
  };
  if (reason) return <NoSeat reason={reason} onRetry={retry} onHome={goHome} />;
  if (!view) return <Looking slow={place.failures.value > 0} onHome={goHome} />;
  return <Seated session={place} view={view} onHome={goHome} />;
}

/** The device's notices. While the connection is lost, that is the one shown. */
function ConnectionNotices({ session }: { session?: Session }) {
  const { notices } = useDevice();
  const lost =
    session?.view.value !== undefined &&
    !session.online.value &&
    !(session.switching.value && session.failures.value < 3) &&
    !session.noSeat.value;
  useEffect(() => {
    if (!lost) return undefined;
    return () => {
      if (session.online.peek()) notices.show(t("link.up"));
    };
  }, [lost, session, notices]);

  const lostNotice = (
    <>
      <Picture src={PICTURES.signal} />
      {t("link.down")}
    </>
  );
  return <NoticeArea>{lost ? lostNotice : undefined}</NoticeArea>;
}
