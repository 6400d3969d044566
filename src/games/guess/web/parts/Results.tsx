import { Name } from "../../../../web/parts/Name.tsx";
import { Stars } from "../../../../web/parts/roundCards.tsx";
import { ranking } from "../../../../web/session/view.ts";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { t } from "../texts.ts";
import type { InGuessSession } from "../view.ts";
import { FaceOf, Portrait } from "./people.tsx";

const MEDALS = ["🥇", "🥈", "🥉"];
const MOST_ON_PODIUM = 5;

/** Equal scores share a medal. A child's own device adds only that child to the podium, and the projector everyone. */
export function Results({ session, view }: InGuessSession) {
  const ranked = ranking(view).map(({ name, score, place }) => {
    const medal = score > 0 && (
      <WordPicture picture={MEDALS[place]} label={t("place", { place: place + 1 })} />
    );
    return { name, score, place, medal };
  });
  const podium = ranked
    .filter(({ place, score }) => place < MEDALS.length && score > 0)
    .slice(0, MOST_ON_PODIUM);
  const rest = ranked
    .slice(podium.length)
    .filter(({ name }) => view.me?.role !== "Player" || name === view.me.name);
  return (
    <div class="guess-results">
      <ol class="guess-podium" aria-label={t("standings")}>
        {podium.map(({ name, score, place, medal }) => (
          <li key={name} style={{ "--place": place }}>
            <Portrait session={session} view={view} name={name} />
            <span class="card">
              {medal}
              <Stars count={score} />
            </span>
          </li>
        ))}
      </ol>
      {rest.length > 0 && (
        <ul class="guess-rest">
          {rest.map(({ name, score, medal }) => (
            <li key={name} class="card">
              <FaceOf session={session} view={view} name={name} />
              <Name>{name}</Name>
              {medal}
              <Stars count={score} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
