import { PICTURES } from "../art/pictures.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { DialogButton } from "./DialogButton.tsx";
import { Invitation } from "./Invitation.tsx";
import { People } from "./People.tsx";

/** The presenter's buttons in a round. Anybody else gets nothing. */
export function RoundControls({ session, view }: InSession) {
  if (view.me?.role !== "Presenter") return null;
  const HostControls = session.screens?.HostControls;
  const paused = view.phase === "paused";
  return (
    <div class="controls" role="group" aria-label={t("round.controls")}>
      <Button
        once
        sign={paused ? "play" : "pause"}
        disabled={!view.inRound}
        onPress={() => session.send(paused ? "RESUME_GAME" : "PAUSE_GAME", {})}
      >
        <span class="wide-only">{paused ? t("round.resume") : t("round.pause")}</span>
      </Button>
      {HostControls && <HostControls session={session} view={view} />}
      <DialogButton title={t("round.people")} picture={PICTURES.people}>
        <People session={session} view={view} />
        <Invitation code={session.seat.code} />
      </DialogButton>
      <Button
        once
        disabled={!view.inRound}
        picture={PICTURES.flag}
        onPress={() => session.send("END_ROUND", {})}
      >
        <span class="wide-only">{t("round.end")}</span>
      </Button>
    </div>
  );
}
