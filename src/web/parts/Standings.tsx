import type { ComponentChildren } from "preact";
import { Avatar } from "../art/Avatar.tsx";
import { Picture } from "../art/Picture.tsx";
import { MEDAL_PICTURES, PICTURES } from "../art/pictures.ts";
import { SHADES } from "../art/shades.ts";
import type { InSession } from "../session/Session.ts";
import { ranking, teamTotal } from "../session/view.ts";
import { t } from "../texts.ts";
import { Name } from "./Name.tsx";
import { Stars } from "./roundCards.tsx";

/** More stars than this would be too small to count. */
const MOST_STARS_DRAWN = 60;
const STARS_IN_LOWEST_FULL_TOWER = 6;

/** The podium and the team's total. A game's own cards, as `children`, go under the total. */
export function Standings({ session, view, children }: InSession & { children?: ComponentChildren }) {
  return (
    <div class="results">
      <Podium session={session} view={view} />
      <div class="team">
        <section class="card total">
          <Picture src={PICTURES.trophy} />
          <h2>{t("end.team")}</h2>
          <Stars count={teamTotal(view)} />
        </section>
        {children}
      </div>
    </div>
  );
}

/** Each player stands on their own stars: the more, the higher. Equal scores share a medal. */
function Podium({ session, view }: InSession) {
  const ranked = ranking(view);
  const best = Math.max(STARS_IN_LOWEST_FULL_TOWER, ...ranked.map(({ score }) => score));
  const starsPerRow = Math.max(3, Math.ceil(Math.sqrt(Math.min(best, MOST_STARS_DRAWN))));
  return (
    <ol class="podium" aria-label={t("end.leaderboard")} style={{ "--per-row": starsPerRow }}>
      {ranked.map(({ name, score, place }) => {
        const person = view.people.find((each) => each.name === name);
        const color = person?.color ?? "";
        const medal = score > 0 && MEDAL_PICTURES[place];
        const drawn = Math.round(score * Math.min(1, MOST_STARS_DRAWN / best));
        return (
          <li key={name} style={{ "--share": score / best, "--skin": SHADES[color][1] }}>
            <span class="face">
              <Avatar
                card={session.card}
                color={color}
                face={person?.face}
                mood={place === 0 ? "happy" : undefined}
              />
              {medal && <Picture src={medal} label={t("end.place", { place: place + 1 })} kind="medal" />}
              {person?.bot && <Picture src={PICTURES.robot} label={t("bot")} kind="badge" />}
            </span>
            <span class="tower">
              {Array.from({ length: drawn }, (_, index) => (
                <Picture key={index} src={PICTURES.star} />
              ))}
            </span>
            <span class="plinth">
              <Name>{name}</Name>
              <Stars count={score} />
            </span>
          </li>
        );
      })}
    </ol>
  );
}
