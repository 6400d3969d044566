import { useState } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { Hippo, SKINS } from "../art/Hippo.tsx";
import { Picture } from "../art/Picture.tsx";
import { MEDAL_PICTURES, PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import { Face, Name } from "../parts/Face.tsx";
import { Stars } from "../parts/roundCards.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";
import { teamTotal, type View } from "../session/view.ts";
import { words } from "../words.ts";

/** More stars than this would be too small to count. */
const MOST_STARS_DRAWN = 60;
const STARS_IN_LOWEST_FULL_TOWER = 6;

export function End({ session, view }: InSession) {
  const { notices } = useDevice();
  const [report, setReport] = useState<typeof import("../report/Report.tsx")>();
  const openReport = () => {
    import("../report/Report.tsx").then(setReport, () => notices.show(words.end.reportFailed));
  };
  const toLobby = () => session.send("RESET_GAME", {});
  const playAgain = () => {
    toLobby();
    if (session.seat.practice) session.send("START_GAME", {});
  };

  if (report) {
    const close = () => setReport(undefined);
    return <report.Report roundId={view.round.id} seatToken={session.seat.seatToken} onClose={close} />;
  }
  return (
    <Screen kind="centred end" title={words.end.title}>
      <div class="results">
        <Podium view={view} />
        <TeamPart view={view} />
      </div>
      {view.mayHost && (
        <div class="buttons">
          <Button kind="go big" sign="play" onPress={playAgain}>
            {words.end.again}
          </Button>
          {session.seat.practice && (
            <Button picture={PICTURES.options} onPress={toLobby}>
              {words.options.title}
            </Button>
          )}
          <Button picture={PICTURES.chart} onPress={openReport}>
            {words.end.report}
          </Button>
        </div>
      )}
    </Screen>
  );
}

/** Each hippo stands on its own stars: the more, the higher. Equal scores share a medal. */
function Podium({ view }: { view: View }) {
  const ranked = [...view.scores].sort(([, a], [, b]) => b - a);
  const best = Math.max(STARS_IN_LOWEST_FULL_TOWER, ...ranked.map(([, score]) => score));
  const starsPerRow = Math.max(3, Math.ceil(Math.sqrt(Math.min(best, MOST_STARS_DRAWN))));
  return (
    <ol class="podium" aria-label={words.end.leaderboard} style={{ "--per-row": starsPerRow }}>
      {ranked.map(([name, score]) => {
        const person = view.people.find((each) => each.name === name);
        const color = person?.color ?? "";
        const place = ranked.findIndex(([, other]) => other === score);
        const medal = score > 0 && MEDAL_PICTURES[place];
        const drawn = Math.round(score * Math.min(1, MOST_STARS_DRAWN / best));
        return (
          <li key={name} style={{ "--share": score / best, "--skin": SKINS[color][1] }}>
            <span class="face">
              <Hippo color={color} mood={place === 0 ? "happy" : "smiling"} />
              {medal && <Picture src={medal} label={words.end.place(place + 1)} kind="medal" />}
              {person?.bot && <Picture src={PICTURES.robot} label={words.bot} kind="badge" />}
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

function TeamPart({ view }: { view: View }) {
  const { picker, round } = view;
  return (
    <div class="team">
      <section class="card total">
        <Picture src={PICTURES.trophy} />
        <h2>{words.end.team}</h2>
        <Stars count={teamTotal(view)} />
      </section>
      {picker && (
        <section class="card picker-part">
          <Face of={picker} />
          <h2>
            <Name>{picker.name}</Name>
          </h2>
          <p>
            <span>
              <Picture src={PICTURES.point} /> {words.end.picked(round.picks)}
            </span>{" "}
            <span>
              <Picture src={PICTURES.target} /> {words.end.caught(round.picksCaught)}
            </span>
          </p>
        </section>
      )}
    </div>
  );
}
