import { clockText } from "../../../../web/clockText.ts";
import { defineReport } from "../../../../web/game.ts";
import type { HippoLogEntry, HippoRoundDetail } from "../../history/log.ts";
import { MODES } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import { AllRounds } from "./AllRounds.tsx";
import { AacCard, HippoCard } from "./cards.tsx";
import { tallyRound } from "./tally.ts";

export const report = defineReport<HippoRoundDetail, HippoLogEntry>({
  Cards,
  setup: ({ mode, options }) => [
    [t("options.mode"), levelName(mode)],
    [t("options.length"), clockText(options.roundSeconds)],
    [t("options.pace"), t("options.paceValue", { pace: options.pace })],
  ],
  method: () => t("report.method"),
  level: ({ mode }) => levelName(mode),
  AllRounds,
});

function levelName(stored: string): string {
  const mode = MODES.find((each) => each === stored);
  return mode ? t(`options.modes.${mode}`) : stored;
}

function Cards({ round, log }: { round: HippoRoundDetail; log: HippoLogEntry[] }) {
  const { hippos, aacUsers, labels, presenterPicks } = tallyRound(round, log);
  const { roundSeconds } = round.options;
  const timing = {
    roundSeconds,
    playedMs: log.at(-1)?.roundMs ?? 0,
  };
  const most = Math.max(0, ...hippos.flatMap(({ correctAt, wrongAt }) => [correctAt.length, wrongAt.length]));

  return (
    <>
      <section>
        <h2>{t("report.aacUser")}</h2>
        {aacUsers.length === 0 && <p>{t("report.noAacUser")}</p>}
        {aacUsers.map((user) => (
          <AacCard key={user.userId} user={user} labels={labels} timing={timing} />
        ))}
        {presenterPicks > 0 && <p>{t("report.otherPicks", { picks: presenterPicks })}</p>}
      </section>

      <section>
        <h2>{t("report.hippos")}</h2>
        {hippos.length === 0 && <p>{t("report.noHippos")}</p>}
        <div class="report-columns">
          {hippos.map((hippo) => (
            <HippoCard key={hippo.userId} hippo={hippo} most={most} timing={timing} />
          ))}
        </div>
      </section>
    </>
  );
}
