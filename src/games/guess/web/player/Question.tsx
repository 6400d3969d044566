import { useEffect, useState } from "preact/hooks";
import { Button } from "../../../../web/parts/Button.tsx";
import { Name } from "../../../../web/parts/Name.tsx";
import { SayField } from "../../../../web/parts/SayField.tsx";
import { ASKS_FOR, SIDES } from "../../vocabulary.ts";
import { Grid } from "../parts/Board.tsx";
import { Answer, FaceOf, Portrait } from "../parts/people.tsx";
import { Answered, Coin } from "../parts/status.tsx";
import { t } from "../texts.ts";
import { answerOf, type InGuessSession } from "../view.ts";
import { AnswerBoard, Confirmation } from "./freeAnswers.tsx";
import { OwnCard } from "./OwnCard.tsx";

export type Choosing = InGuessSession & { onChosen: () => void };

/** The choices, until the server has the child's answer. Then that answer alone, which they can change. */
export function Question({ session, view }: InGuessSession) {
  const field = ASKS_FOR[view.stage] ?? "vote";
  const given = view.secret?.[field];
  const [isChanging, setChanging] = useState(false);
  useEffect(() => setChanging(false), [given]);
  const Choices = { vote: Classmates, call: Sides, answer: AnswerBoard }[field];

  const body = () => {
    if (view.secret?.heard)
      return <Confirmation session={session} view={view} onChosen={() => setChanging(false)} />;
    if (!given || isChanging)
      return <Choices session={session} view={view} onChosen={() => setChanging(false)} />;
    return (
      <div class="guess-middle">
        <p>{t("own.chosen")}</p>
        <Chosen session={session} view={view} />
        <Answered view={view} />
        <Button once sign="undo" onPress={() => setChanging(true)}>
          {t("own.change")}
        </Button>
      </div>
    );
  };
  return (
    <>
      <OwnCard session={session} view={view} small />
      {body()}
      <SayField session={session} />
    </>
  );
}

function Chosen({ session, view }: InGuessSession) {
  const { vote = "", call, answer } = view.secret ?? {};
  if (view.stage === "guess") return <Portrait session={session} view={view} name={vote} />;
  if (!call) return <Answer view={view} text={answer} />;
  return (
    <span class="guess-portrait">
      <Coin side={call} />
      <b>{t(`sides.${call}`)}</b>
    </span>
  );
}

function Classmates({ session, view, onChosen }: Choosing) {
  const classmates = view.players.filter(({ name }) => name !== view.me?.name);
  const vote = (targetUserId: string) => {
    session.sendWhenOnline("VOTE", { targetUserId });
    onChosen();
  };
  return (
    <Grid label={t("own.classmates")} count={classmates.length}>
      {classmates.map(({ name }) => (
        <Button key={name} once kind="tile" onPress={() => vote(name)}>
          <FaceOf session={session} view={view} name={name} />
          <Name>{name}</Name>
          <Answer view={view} text={answerOf(view, name)} />
        </Button>
      ))}
    </Grid>
  );
}

function Sides({ session, onChosen }: Choosing) {
  return (
    <Grid label={t("stage.coin")} count={SIDES.length}>
      {SIDES.map((choice) => (
        <Button
          key={choice}
          once
          kind="tile"
          onPress={() => {
            session.sendWhenOnline("CALL_COIN", { choice });
            onChosen();
          }}
        >
          <Coin side={choice} />
          <b>{t(`sides.${choice}`)}</b>
        </Button>
      ))}
    </Grid>
  );
}
