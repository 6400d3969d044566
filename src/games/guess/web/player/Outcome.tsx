import { ReactionBar } from "../../../../web/parts/Reactions.tsx";
import { Stars } from "../../../../web/parts/roundCards.tsx";
import { POINTS, verdictOf } from "../../points.ts";
import { Card } from "../parts/Card.tsx";
import { Answer, crowdOf, Gain, Portrait } from "../parts/people.tsx";
import { Standings } from "../parts/Standings.tsx";
import { Coin } from "../parts/status.tsx";
import { t } from "../texts.ts";
import { gainOf, type InGuessSession } from "../view.ts";

/** A child's own screen shows at most this many people, and leaves longer lists to the projector. */
const MOST_SHOWN = 8;

/** What the reveal means for this child. A wrong guess costs nothing, so it shows no blame. */
export function Outcome({ session, view }: InGuessSession) {
  const { me, coin, stage } = view;
  const calledRight = coin !== "" && view.secret?.call === coin;
  const gain = calledRight ? POINTS.rightCall : gainOf(view, me?.name ?? "");
  const { sought } = verdictOf(view);
  const isSmallGroup = view.players.length <= MOST_SHOWN;
  const people = coin
    ? view.answers.filter(() => isSmallGroup)
    : sought.slice(0, MOST_SHOWN).map((name) => [name, ""] as const);
  return (
    <>
      <div class="guess-middle guess-outcome">
        {stage === "score" && isSmallGroup ? (
          <Standings session={session} view={view} />
        ) : (
          <>
            {coin ? <Coin side={coin} /> : <Card card={view.card} small />}
            <div class="guess-people" data-crowd={crowdOf(people.length * 3)}>
              {people.map(([name, text]) => (
                <Portrait key={name} session={session} view={view} name={name}>
                  <Answer view={view} text={text} />
                </Portrait>
              ))}
            </div>
            <p class="guess-own-score">
              {gain > 0 && t(sought.includes(me?.name ?? "") ? "own.undetected" : "own.right")}
              <Gain points={gain} />
              <Stars count={me?.score ?? 0} />
            </p>
          </>
        )}
      </div>
      <ReactionBar session={session} view={view} />
    </>
  );
}
