import { Picture } from "../art/Picture.tsx";
import { FOOD_PICTURES, PICTURES, VERB_PICTURES } from "../art/pictures.ts";
import type { View } from "../session/view.ts";
import { words } from "../words.ts";
import { Face, Name } from "./Face.tsx";

export function TargetCard({ view, idle = words.round.noTarget }: { view: View; idle?: string }) {
  const { foodId } = view.target;
  const verb = view.verbsApply ? view.target.effect : "";
  return (
    <section class="card target">
      <h2>{words.round.catch}</h2>
      <div class="target-pictures" key={foodId + verb}>
        {verb && <Picture src={VERB_PICTURES[verb]} kind="verb" />}
        <Picture src={foodId ? FOOD_PICTURES[foodId] : PICTURES.target} kind={foodId ? "" : "idle"} />
      </div>
      <p>{foodId ? words.pick(foodId, verb) : idle}</p>
    </section>
  );
}

export function ClockCard({ view }: { view: View }) {
  return (
    <div class="card clock" role="timer" aria-label={words.round.timeLeft}>
      <Picture src={PICTURES.clock} />
      <b>{words.round.clock(view.secondsLeft)}</b>
      <span class="clock-bar">
        <span style={{ width: `${(100 * view.secondsLeft) / view.options.roundSeconds}%` }} />
      </span>
    </div>
  );
}

export function Stars({ count }: { count: number }) {
  return (
    <b class="stars" role="img" aria-label={words.stars(count)}>
      <Picture src={PICTURES.star} />
      {count}
    </b>
  );
}

/** In joining order, so that each child always finds their own in the same place. */
export function ScoreList({ view }: { view: View }) {
  return (
    <ul class="scores" aria-label={words.round.scores}>
      {view.hippos.map((hippo) => (
        <li key={hippo.name} class={hippo === view.me ? "card own" : "card"}>
          <Face of={hippo} />
          <Name>{hippo.name}</Name>
          <Stars count={hippo.score} />
        </li>
      ))}
    </ul>
  );
}
