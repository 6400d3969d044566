import { clockText } from "../../../web/clockText.ts";
import { defineReport } from "../../../web/game.ts";
import { Figures } from "../../../web/report/Figures.tsx";
import { PlayerCard } from "../../../web/report/PlayerCard.tsx";
import { TimePlot } from "../../../web/report/TimePlot.tsx";
import type { SnakeLogEntry, SnakeRoundDetail } from "../history.ts";
import { START_LENGTH } from "../vocabulary.ts";
import { snakeCard } from "./card.tsx";
import { t } from "./texts.ts";

export const report = defineReport<SnakeRoundDetail, SnakeLogEntry>({
  Cards,
  setup: ({ options: { size, stepMs, walls, speedUp, ending, roundSeconds } }) => [
    [t("rules.size"), t("rules.sizeValue", { size })],
    [t("rules.stepMs"), t(speedUp ? "report.speedingUp" : "rules.stepValue", { seconds: stepMs / 1000 })],
    [t("rules.walls"), t(`rules.walls.${walls}`)],
    [t("report.length"), ending === "timed" ? clockText(roundSeconds) : t("report.untilCrash")],
  ],
  method: () => t("report.method"),
});

function Cards({ round, log }: { round: SnakeRoundDetail; log: SnakeLogEntry[] }) {
  const playedMs = log.at(-1)?.roundMs ?? 0;
  const { ending, roundSeconds } = round.options;
  const seconds = ending === "timed" ? roundSeconds : Math.max(1, Math.ceil(playedMs / 1000));
  const tallies = round.players.map((player) => {
    const lines = log.filter(({ userId }) => userId === player.userId);
    const timesOf = (type: string) =>
      lines.filter((line) => line.type === type).map(({ roundMs }) => roundMs);
    const longest = lines.reduce((most, { length = 0 }) => Math.max(most, length), START_LENGTH);
    return { player, ateAt: timesOf("eat"), crashedAt: timesOf("crash"), longest };
  });
  const most = Math.max(0, ...tallies.flatMap(({ ateAt, crashedAt }) => [ateAt.length, crashedAt.length]));

  return (
    <section>
      <h2>{t("report.snakes")}</h2>
      <div class="report-columns">
        {tallies.map(({ player, ateAt, crashedAt, longest }) => (
          <PlayerCard key={player.userId} card={snakeCard} player={player}>
            <Figures
              of={[
                [t("report.foods"), ateAt.length],
                [t("report.crashes"), crashedAt.length],
                [t("report.longest"), longest],
              ]}
            />
            <TimePlot
              label={t("report.plot", { foods: ateAt.length, crashes: crashedAt.length })}
              {...{ roundSeconds: seconds, playedMs, most }}
              series={[
                { kind: "correct", name: t("report.foods"), atMs: ateAt },
                { kind: "wrong", name: t("report.crashes"), atMs: crashedAt },
              ]}
            />
          </PlayerCard>
        ))}
      </div>
    </section>
  );
}
