import { POINTS, verdictOf } from "../../points.ts";
import { Card } from "../parts/Card.tsx";
import { Answer, crowdOf, Faces, Gain, Portrait } from "../parts/people.tsx";
import { Coin } from "../parts/status.tsx";
import { listOf, t } from "../texts.ts";
import type { InGuessSession } from "../view.ts";

/** First the voters' faces land on those they chose. Then the one whom the class was looking for lights up. */
export function Reveal({ session, view }: InGuessSession) {
  const { sought, found, points } = verdictOf(view);
  const votersFor = (name: string) =>
    view.votes.filter(([, target]) => target === name).map(([voter]) => voter);
  const named = [...new Set([...view.votes.map(([, target]) => target), ...sought])];
  const piles = named.map((name) => ({ name, voters: votersFor(name) }));
  piles.sort((a, b) => b.voters.length - a.voters.length);
  const [gain = 0] = points.values();
  return (
    <>
      <div class="guess-aside">
        <Card card={view.card} />
        <div class="guess-verdict">
          {view.impostor && <p>{t("reveal.sharedBy", { names: listOf(view.owners) })}</p>}
          {gain > 0 && (
            <p>
              {found ? t("reveal.right", { count: points.size }) : t("reveal.undetected")}{" "}
              <Gain points={gain} />
            </p>
          )}
          <Faces session={session} view={view} names={[...points.keys()]} />
        </div>
      </div>
      <ul class="guess-piles" data-crowd={crowdOf(piles.length + view.votes.length / 8)}>
        {piles.map(({ name, voters }) => (
          <li
            key={name}
            data-sought={sought.includes(name) || undefined}
            data-unchosen={voters.length === 0 || undefined}
          >
            <Portrait session={session} view={view} name={name} />
            <Faces session={session} view={view} names={voters} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function CoinReveal({ session, view }: InGuessSession) {
  const { coin, prompt } = view;
  if (!coin || !prompt) return null;
  const winners = view.calls.filter(([, side]) => side === coin).map(([name]) => name);
  return (
    <>
      <div class="guess-aside">
        <Coin side={coin} />
        {winners.length > 0 && (
          <div class="guess-verdict">
            <p>
              {t("reveal.right", { count: winners.length })} <Gain points={POINTS.rightCall} />
            </p>
            <Faces session={session} view={view} names={winners} />
          </div>
        )}
      </div>
      <section class="guess-flash-answers">
        <h3>{t(`prompts.${prompt}`)}</h3>
        <ul class="guess-suspects">
          {view.answers.map(([name, text], index) => (
            <li key={name} style={{ "--turn": index / view.answers.length }}>
              <Portrait session={session} view={view} name={name}>
                <Answer view={view} text={text} />
              </Portrait>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
