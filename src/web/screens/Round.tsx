import { PICTURES } from "../art/pictures.ts";
import { wordingOf } from "../cards.ts";
import { Button } from "../parts/Button.tsx";
import { DialogButton } from "../parts/DialogButton.tsx";
import { Invitation } from "../parts/Invitation.tsx";
import { People } from "../parts/People.tsx";
import { PlayArea } from "../parts/PlayArea.tsx";
import { ClockCard, ScoreList } from "../parts/roundCards.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";

/** A round, for the projector and for any role that has no screen of its own. */
export function Round({ session, view }: InSession) {
  const { Prompt, Playfield, HostControls } = session.screens ?? {};
  const paused = view.phase === "paused";
  return (
    <Screen kind="round projector" title={wordingOf(session.card, "round.title")} quietTitle>
      {Prompt && <Prompt session={session} view={view} />}
      <ClockCard view={view} />
      <PlayArea session={session} view={view}>
        {Playfield && <Playfield session={session} view={view} />}
      </PlayArea>
      <ScoreList session={session} view={view} />
      {view.me?.role === "Presenter" && (
        <div class="controls" role="group" aria-label={t("round.controls")}>
          <Button
            sign={paused ? "play" : "pause"}
            onPress={() => session.send(paused ? "RESUME_GAME" : "PAUSE_GAME", {})}
          >
            <span class="wide-only">{paused ? t("round.resume") : t("round.pause")}</span>
          </Button>
          {HostControls && <HostControls session={session} view={view} />}
          <DialogButton title={t("round.people")} picture={PICTURES.people}>
            <People session={session} view={view} />
            <Invitation code={session.seat.code} />
          </DialogButton>
        </div>
      )}
    </Screen>
  );
}
