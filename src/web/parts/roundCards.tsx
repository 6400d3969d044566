import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { clockText } from "../clockText.ts";
import type { InSession } from "../session/Session.ts";
import type { View } from "../session/view.ts";
import { t } from "../texts.ts";
import { Face } from "./Face.tsx";
import { Name } from "./Name.tsx";

export function ClockCard({ view }: { view: Pick<View, "secondsLeft" | "roundSeconds"> }) {
  if (view.roundSeconds === 0) return null;
  return (
    <div class="card clock" role="timer" translate={false} aria-label={t("round.timeLeft")}>
      <Picture src={PICTURES.clock} />
      <b>{clockText(view.secondsLeft)}</b>
      <span class="clock-bar">
        <span style={{ width: `${(100 * view.secondsLeft) / view.roundSeconds}%` }} />
      </span>
    </div>
  );
}

export function Stars({ count }: { count: number }) {
  return (
    <b class="stars" role="img" aria-label={t("stars", { count })}>
      <Picture src={PICTURES.star} />
      {count}
    </b>
  );
}

/** In joining order, so that each child always finds their own in the same place. */
export function ScoreList({ session, view }: InSession) {
  return (
    <ul class="scores" aria-label={t("round.scores")}>
      {view.players.map((player) => (
        <li key={player.name} class={player.name === view.me?.name ? "card own" : "card"}>
          <Face card={session.card} of={player} />
          <Name>{player.name}</Name>
          <Stars count={player.score} />
        </li>
      ))}
    </ul>
  );
}
