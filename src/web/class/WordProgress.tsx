import type { ProgressRound } from "../../protocol/history.ts";
import type { Labels } from "../../words/builtIn.ts";
import { isolate } from "../loading/catalogue.ts";
import { Figures } from "../report/Figures.tsx";
import { StoredName } from "../report/StoredName.tsx";
import { labelOfStored, pictureOfStored } from "../words/stored/storedWords.ts";
import { WordPicture } from "../words/WordPicture.tsx";
import { PeriodPlot } from "./PeriodPlot.tsx";
import { periodsOf, sum, wordsOf } from "./periods.ts";
import { PeriodTable } from "./PeriodTable.tsx";
import { t } from "./texts.ts";

/** For a child who picks: how many words, which ones, and how many were new. */
export function WordProgress({ rounds, labels }: { rounds: ProgressRound[]; labels: Labels }) {
  const time = periodsOf(rounds);
  const { byPeriod, commonestFirst } = wordsOf(time.periods);
  const said = byPeriod.map((period) => period.said);
  const fresh = byPeriod.map((period) => period.fresh.length);
  const known = byPeriod.map((period) => period.different - period.fresh.length);

  const labelOf = (word: string) => labelOfStored(word, labels);

  return (
    <>
      <Figures
        of={[
          [t("progress.rounds"), rounds.length],
          [t("words.said"), sum(said)],
          [t("words.different"), commonestFirst.length],
        ]}
      />
      <div class="report-columns">
        <PeriodPlot
          {...time}
          title={t("words.said")}
          series={[{ kind: "solid", name: t("words.said"), values: said }]}
        />
        <PeriodPlot
          {...time}
          title={t("words.different")}
          series={[
            { kind: "open", name: t("words.known"), values: known },
            { kind: "solid", name: t("words.new"), values: fresh },
          ]}
        />
      </div>
      <PeriodTable
        {...time}
        columns={[
          [t("words.said"), said],
          [t("words.different"), byPeriod.map(({ different }) => different)],
          [t("words.new"), fresh],
          [
            t("words.whichNew"),
            byPeriod.map((period) => period.fresh.map((word) => isolate(labelOf(word))).join(" · ")),
          ],
        ]}
      />
      {commonestFirst.length > 0 && (
        <ul class="report-words" aria-label={t("words.all")}>
          {commonestFirst.map(([word, times]) => (
            <li key={word}>
              <WordPicture picture={pictureOfStored(word)} />
              <StoredName name={labelOf(word)} /> <b>{t("words.times", { times })}</b>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
