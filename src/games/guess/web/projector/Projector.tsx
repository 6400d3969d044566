import { PlayArea } from "../../../../web/parts/PlayArea.tsx";
import { RoundControls } from "../../../../web/parts/RoundControls.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { PROMPTS } from "../../vocabulary.ts";
import { Card } from "../parts/Card.tsx";
import { Answer, crowdOf, Portrait } from "../parts/people.tsx";
import { Standings } from "../parts/Standings.tsx";
import { Answered, Coin, Progress } from "../parts/status.tsx";
import { headlineOf } from "../narration.ts";
import { t } from "../texts.ts";
import { answerOf, type InGuessSession } from "../view.ts";
import { showType } from "../words.ts";
import { CoinReveal, Reveal } from "./reveals.tsx";

/** The round on the class's screen. A pause hides the card, in case it is an unkind one. */
export function Projector({ session, view }: InGuessSession) {
  return (
    <Screen kind="guess guess-projector" title={t("card.name")} quietTitle>
      <Progress view={view} />
      {view.phase === "paused" ? (
        <PlayArea session={session} view={view}>
          {null}
        </PlayArea>
      ) : (
        <Show session={session} view={view} />
      )}
      <RoundControls session={session} view={view} />
    </Screen>
  );
}

export function Show({ session, view }: InGuessSession) {
  const { stage } = view;
  return (
    <div class="guess-show" data-stage={stage} data-crowd={crowdOf(view.players.length)}>
      <h2 key={headlineOf(view)}>{stage === "score" ? t("standings") : headlineOf(view)}</h2>
      <div class="guess-scene">
        <Scene session={session} view={view} />
      </div>
      <Answered view={view} />
    </div>
  );
}

function Scene({ session, view }: InGuessSession) {
  const { stage, card, prompt } = view;
  switch (stage) {
    case "context":
      return <Card key={card.label} card={card} />;
    case "clue":
    case "guess":
    case "lock":
      return (
        <>
          <Card card={card} />
          <ul class="guess-suspects">
            {view.players.map(({ name }, index) => (
              <li key={name} style={{ "--turn": index / view.players.length }}>
                <Portrait session={session} view={view} name={name}>
                  <Answer view={view} text={answerOf(view, name)} />
                </Portrait>
              </li>
            ))}
          </ul>
        </>
      );
    case "reveal":
    case "reaction":
      return <Reveal session={session} view={view} />;
    case "score":
      return <Standings session={session} view={view} />;
    case "flash_input":
      return (
        <div class="guess-emblem">
          <WordPicture picture="⚡" />
          {prompt && <WordPicture picture={showType(PROMPTS[prompt]).picture} />}
          <WordPicture picture="⚡" />
        </div>
      );
    case "flash_coin":
      return (
        <div class="guess-emblem spinning">
          <Coin side="heads" />
          <Coin side="tails" />
        </div>
      );
    default:
      return <CoinReveal session={session} view={view} />;
  }
}
