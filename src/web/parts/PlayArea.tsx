import type { ComponentChildren } from "preact";
import { Sign } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

interface Props extends InSession {
  /** Told of a pointer that goes down or moves anywhere in the area. */
  onPointer?: (event: PointerEvent) => void;
  children: ComponentChildren;
}

/** The room that a playing field has, as a CSS size container, with the pause card over it. */
export function PlayArea({ session, view, onPointer, children }: Props) {
  return (
    <div class="play-area" onPointerDown={onPointer} onPointerMove={onPointer}>
      {children}
      {view.phase === "paused" && <PauseCard session={session} view={view} />}
    </div>
  );
}

function PauseCard({ session, view }: InSession) {
  return (
    <div class="pause-card card">
      <Sign name="pause" />
      <h2>{view.waiting ? t("round.waiting") : t("round.paused")}</h2>
      {view.mayHost && (
        <>
          <Button once kind="go" sign="play" onPress={() => session.send("RESUME_GAME", {})}>
            {t("round.resume")}
          </Button>
          {view.me?.role !== "Presenter" && (
            <Button once picture={PICTURES.flag} onPress={() => session.send("END_ROUND", {})}>
              {t("round.end")}
            </Button>
          )}
          <Button once sign="stop" onPress={() => session.send("RESET_GAME", {})}>
            {t("round.stop")}
          </Button>
        </>
      )}
    </div>
  );
}
