import type { HippoLogEntry as LogEntry, HippoRound as RoundDetail } from "../../games/hippo/history/log.ts";
import { AacCard, HippoCard } from "./cards.tsx";
import { Figures } from "./Figures.tsx";
import { dateAndTime } from "./dateAndTime.ts";
import { tallyRound } from "./tally.ts";
import { words } from "../words.ts";

const { report, options } = words;

export function Results({ round, log }: { round: RoundDetail; log: LogEntry[] }) {
  const { hippos, aacUsers, presenterPicks } = tallyRound(round, log);
  const { roundSeconds, pace } = round.options;
  const timing = {
    roundSeconds,
    playedMs: round.finished ? roundSeconds * 1000 : (log.at(-1)?.roundMs ?? 0),
  };
  const most = Math.max(0, ...hippos.flatMap(({ correctAt, wrongAt }) => [correctAt.length, wrongAt.length]));

  return (
    <>
      <div class="report-setup">
        <Figures
          of={[
            [report.played, dateAndTime(round.startedAt)],
            [report.session, round.sessionId],
            [options.mode, options.modes[round.mode]],
            [options.length, words.round.clock(roundSeconds)],
            [options.pace, options.paceValue(pace)],
          ]}
        />
      </div>
      {!round.finished && <p class="sheet-notice">{report.unfinished}</p>}

      <section>
        <h2>{report.aacUser}</h2>
        {aacUsers.length === 0 && <p>{report.noAacUser}</p>}
        {aacUsers.map((user) => (
          <AacCard key={user.userId} user={user} timing={timing} />
        ))}
        {presenterPicks > 0 && <p>{report.otherPicks(presenterPicks)}</p>}
      </section>

      <section>
        <h2>{report.hippos}</h2>
        {hippos.length === 0 && <p>{report.noHippos}</p>}
        <div class="report-columns">
          {hippos.map((hippo) => (
            <HippoCard key={hippo.userId} hippo={hippo} most={most} timing={timing} />
          ))}
        </div>
      </section>

      <footer>
        <p>{report.method}</p>
        <p>{report.roundId(round.id, round.seed)}</p>
      </footer>
    </>
  );
}
