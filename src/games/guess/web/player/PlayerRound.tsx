import { PlayArea } from "../../../../web/parts/PlayArea.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { t as shellText } from "../../../../web/texts.ts";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { ASKS_FOR, isRevealed } from "../../vocabulary.ts";
import { HostControls } from "../parts/HostControls.tsx";
import { Progress } from "../parts/status.tsx";
import { Sharing } from "../share/Sharing.tsx";
import { headlineOf } from "../narration.ts";
import { t } from "../texts.ts";
import type { GuessView, InGuessSession } from "../view.ts";
import { Outcome } from "./Outcome.tsx";
import { isImpostor, OwnCard } from "./OwnCard.tsx";
import { Question } from "./Question.tsx";

/** A child's own screen, which asks one thing at a time. */
export function PlayerRound({ session, view }: InGuessSession) {
  // One who came late has nothing to answer yet, and can use the time.
  if (view.secret?.takesPart === false && !isShown(view)) return <Sharing session={session} view={view} />;
  return (
    <Screen
      kind={view.stage === "reveal" ? "guess guess-player revealing" : "guess guess-player"}
      title={titleOf(view)}
    >
      <Progress view={view} />
      <Task session={session} view={view} />
      {view.mayHost && view.phase === "playing" && (
        <div class="controls" role="group" aria-label={shellText("round.controls")} data-aside>
          <HostControls session={session} view={view} />
        </div>
      )}
    </Screen>
  );
}

const isShown = ({ stage }: GuessView) => isRevealed(stage) || stage === "flash_reveal";

function titleOf(view: GuessView): string {
  if (view.stage === "context" && isImpostor(view)) return t("own.impostor");
  return view.secret?.heard ? t("own.confirm") : headlineOf(view);
}

function Task({ session, view }: InGuessSession) {
  const { stage, cardNumber } = view;
  if (view.phase === "paused")
    return (
      <PlayArea session={session} view={view}>
        {null}
      </PlayArea>
    );
  if (ASKS_FOR[stage]) return <Question key={`${stage} ${cardNumber}`} session={session} view={view} />;
  if (isShown(view)) return <Outcome session={session} view={view} />;
  return (
    <div class="guess-middle">
      {stage === "lock" ? (
        <WordPicture picture="🥁" kind="guess-drum" />
      ) : (
        <OwnCard session={session} view={view} />
      )}
    </div>
  );
}
