import { useState } from "preact/hooks";
import { Button } from "../../../../web/parts/Button.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { matchPhrase } from "../../../../words/matcher.ts";
import { isRude } from "../../rudeWords.ts";
import { PROMPTS } from "../../vocabulary.ts";
import { Board } from "../parts/Board.tsx";
import { Answer } from "../parts/people.tsx";
import { t } from "../texts.ts";
import type { GuessView } from "../view.ts";
import { clueBoard, ownBoard, pictureBoard, showCard, wordLabelled } from "../words.ts";
import { ownCardOf } from "./OwnCard.tsx";
import type { Choosing } from "./Question.tsx";

/** The server refuses such a clue too. Here the child is told why, in their own language. */
function givesCardAway(view: GuessView, text: string): boolean {
  const card = ownCardOf(view);
  const phrases = [card.label, showCard(card).label, card.icon].map((label) => ({ label, value: true }));
  return view.stage === "clue" && matchPhrase(text, phrases) === true;
}

/** A clue or a flash answer, from the game's pictures or from the class's own words. */
export function AnswerBoard({ session, view, onChosen }: Choosing) {
  const [showsOwn, setShowsOwn] = useState(false);
  const pictures = view.prompt ? pictureBoard(PROMPTS[view.prompt]) : clueBoard();
  return (
    <>
      <Board
        label={t("own.pictures")}
        words={showsOwn ? ownBoard(view) : pictures}
        isAllowed={({ text }) => !givesCardAway(view, text)}
        onPick={({ text }) => {
          session.sendWhenOnline("ANSWER", { text });
          onChosen();
        }}
      />
      {view.ownWords.length > 0 && (
        <div class="buttons">
          <Button once sign="swap" onPress={() => setShowsOwn(!showsOwn)}>
            {t(showsOwn ? "own.pictures" : "own.ourWords")}
          </Button>
        </div>
      )}
    </>
  );
}

/** What a talker has said reaches the class only once the child says so. */
export function Confirmation({ session, view, onChosen }: Choosing) {
  const heard = view.secret?.heard ?? "";
  const text = wordLabelled(heard)?.text ?? heard;
  const objection = isRude(heard) ? t("rude") : givesCardAway(view, heard) && t("own.givesAway");
  const send = () => {
    session.sendWhenOnline("ANSWER", { text });
    onChosen();
  };
  return (
    <div class="guess-middle">
      {objection ? <p role="alert">{objection}</p> : <Answer view={view} text={text} />}
      <div class="buttons">
        {!objection && (
          <Button once kind="go big" onPress={send}>
            <WordPicture picture="👍" />
            {t("own.yes")}
          </Button>
        )}
        <Button once kind="big" sign="undo" onPress={() => session.send("SET_HEARD", { text: "" })}>
          {t(objection ? "own.again" : "own.no")}
        </Button>
      </div>
    </div>
  );
}
