import { clockText } from "../../../../web/clockText.ts";
import { language } from "../../../../web/loading/catalogue.ts";
import { Figures } from "../../../../web/report/Figures.tsx";
import { PlayerCard } from "../../../../web/report/PlayerCard.tsx";
import { TimePlot } from "../../../../web/report/TimePlot.tsx";
import { isFoodId } from "../../vocabulary.ts";
import { FOOD_PICTURES, VERB_PICTURES } from "../art/pictures.ts";
import { hippoCard } from "../card.tsx";
import { builtInLabel, t } from "../texts.ts";
import type { AacTally, HippoTally, Labels } from "./tally.ts";

interface Timing {
  roundSeconds: number;
  playedMs: number;
}

export function HippoCard({ hippo, most, timing }: { hippo: HippoTally; most: number; timing: Timing }) {
  const [correct, wrong] = [hippo.correctAt.length, hippo.wrongAt.length];
  const share = (correct / (correct + wrong)).toLocaleString(language, { style: "percent" });
  return (
    <PlayerCard card={hippoCard} player={hippo}>
      <Figures
        of={[
          [t("report.points"), hippo.points],
          [t("report.correct"), correct],
          [t("report.wrong"), wrong],
          [t("report.accuracy"), correct + wrong > 0 ? share : t("report.none")],
        ]}
      />
      {hippo.idleMs > 0 && (
        <p>
          {t("report.unsteered", {
            time: clockText(Math.round(hippo.idleMs / 1000)),
            catches: hippo.unsteered,
          })}
        </p>
      )}
      <TimePlot
        {...timing}
        label={t("report.catchesPlot", { correct, wrong })}
        most={most}
        series={[
          { kind: "correct", name: t("report.correct"), atMs: hippo.correctAt },
          { kind: "wrong", name: t("report.wrong"), atMs: hippo.wrongAt },
        ]}
      />
    </PlayerCard>
  );
}

function seconds(ms: number | undefined): string {
  if (ms === undefined) return t("report.none");
  return t("report.seconds", {
    seconds: (ms / 1000).toLocaleString(language, { maximumFractionDigits: 1 }),
  });
}

export function AacCard({ user, labels, timing }: { user: AacTally; labels: Labels; timing: Timing }) {
  const picks = user.pickedAt.length;
  const said = [
    ...user.foods.map(([id, times]) => {
      const label = labels.foods.get(id);
      if (label !== undefined || !isFoodId(id)) return { word: label ?? id, picture: "", times };
      return { word: builtInLabel(`foods.${id}`), picture: FOOD_PICTURES[id], times };
    }),
    ...user.verbs.map(([id, times]) => ({
      word: labels.verbs.get(id) ?? t(`verbs.${id}`),
      picture: VERB_PICTURES[id],
      times,
    })),
    ...user.coreWords.map(([id, times]) => ({ word: builtInLabel(`core.${id}`), picture: "", times })),
  ];
  return (
    <PlayerCard card={hippoCard} player={user}>
      <Figures
        of={[
          [t("report.picks"), picks],
          [t("report.differentWords"), said.length],
          [t("report.usualGap"), seconds(user.gaps?.median)],
          [t("report.longestGap"), seconds(user.gaps?.longest)],
        ]}
      />
      <div class="report-columns">
        <TimePlot
          {...timing}
          label={t("report.picksPlot", { picks })}
          most={picks}
          series={[{ kind: "pick", name: t("report.picks"), atMs: user.pickedAt }]}
        />
        {said.length > 0 && (
          <ul class="report-words" aria-label={t("report.wordsUsed")}>
            {said.map(({ word, picture, times }, index) => (
              <li key={index}>
                {picture && <img src={picture} alt="" />}
                <bdi>{word}</bdi> <b>{t("report.timesUsed", { times })}</b>
              </li>
            ))}
          </ul>
        )}
      </div>
    </PlayerCard>
  );
}
