import { PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import { DialogButton } from "../parts/DialogButton.tsx";
import { FoodBoard } from "../parts/FoodBoard.tsx";
import { Invitation } from "../parts/Invitation.tsx";
import { People } from "../parts/People.tsx";
import { ClockCard, ScoreList, TargetCard } from "../parts/roundCards.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Pond } from "../pond/Pond.tsx";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";

/** A round, for the presenter and for spectators. */
export function Projector({ session, view }: InSession) {
  const paused = view.phase === "paused";
  return (
    <Screen kind="round projector" title={words.round.title} quietTitle>
      <TargetCard view={view} />
      <ClockCard view={view} />
      <Pond session={session} view={view} />
      <ScoreList view={view} />
      {view.me?.role === "Presenter" && (
        <div class="controls" role="group" aria-label={words.round.controls}>
          <Button
            sign={paused ? "play" : "pause"}
            onPress={() => session.send(paused ? "RESUME_GAME" : "PAUSE_GAME", {})}
          >
            <span class="wide-only">{paused ? words.round.resume : words.round.pause}</span>
          </Button>
          <DialogButton title={words.round.pickFood} picture={PICTURES.target}>
            <FoodBoard session={session} view={view} />
          </DialogButton>
          <DialogButton title={words.round.people} picture={PICTURES.people}>
            <People session={session} view={view} />
            <Invitation code={session.seat.code} />
          </DialogButton>
        </div>
      )}
    </Screen>
  );
}
