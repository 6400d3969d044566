import type { ComponentChildren } from "preact";
import type { RoundPlayer } from "../../protocol/history.ts";
import { Hippo } from "../art/Hippo.tsx";
import { FOOD_PICTURES, VERB_PICTURES } from "../art/pictures.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import { Figures } from "./Figures.tsx";
import type { AacTally, HippoTally } from "./tally.ts";
import { TimePlot } from "./TimePlot.tsx";
import { words } from "../words.ts";

const { report } = words;

interface Timing {
  roundSeconds: number;
  playedMs: number;
}

function Card({ player, children }: { player: RoundPlayer; children: ComponentChildren }) {
  return (
    <article class="sheet-card">
      <h3>
        {player.role === "Hippo Player" ? (
          <Hippo color={player.color ?? ""} />
        ) : (
          <RolePicture of={player.role} />
        )}
        <bdi>{player.userId}</bdi>
        {player.bot && <span class="report-bot">{words.bot}</span>}
      </h3>
      {children}
    </article>
  );
}

export function HippoCard({ hippo, most, timing }: { hippo: HippoTally; most: number; timing: Timing }) {
  const [correct, wrong] = [hippo.correctAt.length, hippo.wrongAt.length];
  const share = (correct / (correct + wrong)).toLocaleString(undefined, { style: "percent" });
  return (
    <Card player={hippo}>
      <Figures
        of={[
          [report.points, hippo.points],
          [report.correct, correct],
          [report.wrong, wrong],
          [report.accuracy, correct + wrong > 0 ? share : report.none],
        ]}
      />
      <TimePlot
        {...timing}
        label={report.catchesPlot(correct, wrong)}
        most={most}
        series={[
          { kind: "correct", name: report.correct, atMs: hippo.correctAt },
          { kind: "wrong", name: report.wrong, atMs: hippo.wrongAt },
        ]}
      />
    </Card>
  );
}

function seconds(ms: number | undefined): string {
  if (ms === undefined) return report.none;
  return report.seconds((ms / 1000).toLocaleString(undefined, { maximumFractionDigits: 1 }));
}

export function AacCard({ user, timing }: { user: AacTally; timing: Timing }) {
  const picks = user.pickedAt.length;
  const said = [
    ...user.foods.map(([id, times]) => ({ word: words.foods[id], picture: FOOD_PICTURES[id], times })),
    ...user.verbs.map(([id, times]) => ({ word: words.verbs[id], picture: VERB_PICTURES[id], times })),
  ];
  return (
    <Card player={user}>
      <Figures
        of={[
          [report.picks, picks],
          [report.differentWords, said.length],
          [report.usualGap, seconds(user.gaps?.median)],
          [report.longestGap, seconds(user.gaps?.longest)],
        ]}
      />
      <div class="report-columns">
        <TimePlot
          {...timing}
          label={report.picksPlot(picks)}
          most={picks}
          series={[{ kind: "pick", name: report.picks, atMs: user.pickedAt }]}
        />
        {said.length > 0 && (
          <ul class="report-words" aria-label={report.wordsUsed}>
            {said.map(({ word, picture, times }) => (
              <li key={word}>
                <img src={picture} alt="" />
                {word} <b>{report.timesUsed(times)}</b>
              </li>
            ))}
          </ul>
        )}
      </div>
    </Card>
  );
}
