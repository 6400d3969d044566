import type { ProgressRound } from "../../protocol/history.ts";
import { clockText } from "../clockText.ts";
import { language } from "../loading/catalogue.ts";
import { Figures } from "../report/Figures.tsx";
import { PeriodPlot } from "./PeriodPlot.tsx";
import { periodsOf, sum } from "./periods.ts";
import { PeriodTable } from "./PeriodTable.tsx";
import { t } from "./texts.ts";

type Figure = "correct" | "wrong" | "points" | "playedMs" | "idleMs";

const percent = (value: number) => (value / 100).toLocaleString(language, { style: "percent" });
const decimal = (value: number) => value.toLocaleString(language, { maximumFractionDigits: 1 });

/** Each figure is undefined where the game does not give it, or nothing was tried. */
function figuresOf(rounds: ProgressRound[]) {
  const total = (figure: Figure) =>
    rounds.some((round) => figure in round) ? sum(rounds.map((round) => round[figure])) : undefined;
  const share = (part?: number, whole?: number) =>
    part === undefined || !whole ? undefined : (100 * part) / whole;
  const [correct, wrong, points, idleMs] = [
    total("correct"),
    total("wrong"),
    total("points"),
    total("idleMs"),
  ];
  return {
    correct,
    wrong,
    idleMs,
    right: share(correct, sum([correct, wrong])),
    idle: share(idleMs, total("playedMs")),
    points: points === undefined ? undefined : points / rounds.length,
  };
}

function paceRange(rounds: ProgressRound[]): string {
  const paces = rounds.flatMap(({ pace }) => pace ?? []);
  const ends = paces.length > 0 ? new Set([Math.min(...paces), Math.max(...paces)]) : [];
  return [...ends].map((pace) => percent(100 * pace)).join("–");
}

function shown(value: number | undefined, format: (value: number) => string): string | undefined {
  return value === undefined ? undefined : format(value);
}

const duration = (ms: number) => clockText(Math.round(ms / 1000));

/** For a child who plays for points: the share of right tries beside the level and pace, and the idle time apart. */
export function PlayProgress({
  rounds,
  levelOf,
}: {
  rounds: ProgressRound[];
  levelOf: (mode: string) => string;
}) {
  const time = periodsOf(rounds);
  const all = figuresOf(rounds);
  const byPeriod = time.periods.map((period) => figuresOf(period.rounds));
  const levelsOf = (some: ProgressRound[]) =>
    [...new Set(some.map(({ mode }) => mode))].filter(Boolean).map(levelOf).join(" · ");
  const plots = (
    [
      { figure: "right", title: t("play.right"), kind: "solid", format: percent, most: 100 },
      { figure: "idle", title: t("play.idle"), kind: "open", format: percent, most: 100 },
      { figure: "points", title: t("play.points"), kind: "solid", format: decimal, most: undefined },
    ] as const
  ).filter(({ figure }) => all[figure] !== undefined);

  return (
    <>
      <Figures
        of={[
          [t("progress.rounds"), rounds.length],
          ...plots.map(({ figure, title, format }): [string, string | undefined] => [
            title,
            shown(all[figure], format),
          ]),
        ]}
      />
      <div class="report-columns">
        {plots.slice(0, 2).map(({ figure, title, kind, format, most }) => (
          <PeriodPlot
            key={figure}
            {...time}
            {...{ title, format, most }}
            series={[{ kind, name: title, values: byPeriod.map((period) => period[figure]) }]}
          />
        ))}
      </div>
      <PeriodTable
        {...time}
        columns={[
          [t("play.level"), time.periods.map((period) => levelsOf(period.rounds))],
          [t("play.pace"), time.periods.map((period) => paceRange(period.rounds))],
          [t("play.right"), byPeriod.map(({ right }) => shown(right, percent))],
          [t("play.correct"), byPeriod.map(({ correct }) => correct)],
          [t("play.wrong"), byPeriod.map(({ wrong }) => wrong)],
          [t("play.idle"), byPeriod.map(({ idleMs }) => shown(idleMs, duration))],
          [t("play.points"), byPeriod.map(({ points }) => shown(points, decimal))],
        ]}
      />
      {all.idleMs !== undefined && <p class="progress-note">{t("play.idleNote")}</p>}
    </>
  );
}
