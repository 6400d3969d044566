import { useState } from "preact/hooks";
import type { LogEntry, RoundDetail } from "../../protocol/history.ts";
import { findCard } from "../cards.ts";
import { dateAndTime } from "./dateAndTime.ts";
import { downloadLog, LOG_FORMATS, type LogFormat } from "./downloadLog.ts";
import { Figures } from "./Figures.tsx";
import { problemOf, readHistory, roundPath, type Problem } from "./historyApi.ts";
import { Loaded, problemText } from "./Loaded.tsx";
import { loadGameReport } from "./loadGameReport.tsx";
import { Sheet } from "./Sheet.tsx";
import { t } from "./texts.ts";
import "./report.css";

interface Props {
  roundId: string;
  /** The host's, or the class key. Without it, the browser signs in as the admin. */
  seatToken?: string;
  onClose: () => void;
}

export function Report({ roundId, seatToken, onClose }: Props) {
  const load = async () => {
    const [round, log] = await Promise.all([
      readHistory<RoundDetail>(roundPath(roundId), seatToken),
      readHistory<LogEntry[]>(`${roundPath(roundId)}/events`, seatToken),
    ]);
    return { round, log, game: await loadGameReport(round.game) };
  };

  return (
    <Sheet kind="report" title={t("report.title")} onBack={onClose}>
      <Loaded key={roundId} load={load} inputs={[seatToken]}>
        {({ round, log, game }) => (
          <>
            <TakeAway round={round} seatToken={seatToken} />
            <div class="report-setup">
              <Figures
                of={[
                  [t("rounds.game"), findCard(round.game)?.name() ?? round.game],
                  [t("report.played"), dateAndTime(round.startedAt)],
                  [t("report.session"), round.sessionId],
                  ...(game.setup?.(round) ?? []),
                ]}
              />
            </div>
            {!round.finished && <p class="sheet-notice">{t("report.unfinished")}</p>}
            <game.Cards round={round} log={log} />
            <footer>
              {game.method && <p>{game.method()}</p>}
              <p>{t("report.roundId", { id: round.id, seed: round.seed })}</p>
            </footer>
          </>
        )}
      </Loaded>
    </Sheet>
  );
}

function TakeAway({ round, seatToken }: { round: RoundDetail; seatToken?: string }) {
  const [problem, setProblem] = useState<Problem>();
  const download = (format: LogFormat) => {
    setProblem(undefined);
    downloadLog(round, format, seatToken).catch((error: unknown) => setProblem(problemOf(error)));
  };
  return (
    <div class="sheet-actions">
      <button type="button" class="button" onClick={() => window.print()}>
        {t("report.print")}
      </button>
      {LOG_FORMATS.map((format) => (
        <button key={format} type="button" class="button" onClick={() => download(format)}>
          {t(`report.download.${format}`)}
        </button>
      ))}
      {problem && <p role="alert">{problemText(problem)}</p>}
    </div>
  );
}
