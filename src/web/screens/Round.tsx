import { wordingOf } from "../cards.ts";
import { PlayArea } from "../parts/PlayArea.tsx";
import { ClockCard, ScoreList } from "../parts/roundCards.tsx";
import { RoundControls } from "../parts/RoundControls.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";

/** A round, for the projector and for any role that has no screen of its own. */
export function Round({ session, view }: InSession) {
  const { Prompt, Playfield } = session.screens ?? {};
  return (
    <Screen kind="round projector" title={wordingOf(session.card, "round.title")} quietTitle>
      {Prompt && <Prompt session={session} view={view} />}
      <ClockCard view={view} />
      <PlayArea session={session} view={view}>
        {Playfield && <Playfield session={session} view={view} />}
      </PlayArea>
      <ScoreList session={session} view={view} />
      <RoundControls session={session} view={view} />
    </Screen>
  );
}
