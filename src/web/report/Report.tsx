import { useEffect, useRef, useState } from "preact/hooks";
import type { HippoLogEntry as LogEntry, HippoRound as RoundDetail } from "../../games/hippo/history/log.ts";
import { downloadLog, LOG_FORMATS, type LogFormat } from "./downloadLog.ts";
import { problemOf, readHistory, roundPath, type Problem } from "./historyApi.ts";
import { Loaded } from "./Loaded.tsx";
import { Results } from "./Results.tsx";
import { words } from "../words.ts";
import "./sheet.css";
import "./report.css";

interface Props {
  roundId: string;
  /** The host's. Without it, the browser signs in as the admin. */
  seatToken?: string;
  onClose: () => void;
}

export function Report({ roundId, seatToken, onClose }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const load = () =>
    Promise.all([
      readHistory<RoundDetail>(roundPath(roundId), seatToken),
      readHistory<LogEntry[]>(`${roundPath(roundId)}/events`, seatToken),
    ]);

  return (
    <main class="sheet report">
      <header class="sheet-header">
        <button type="button" class="button" onClick={onClose}>
          {words.report.back}
        </button>
        <h1 ref={heading} tabIndex={-1}>
          {words.report.title}
        </h1>
      </header>
      <Loaded key={roundId} load={load} inputs={[seatToken]}>
        {([round, log]) => (
          <>
            <TakeAway round={round} seatToken={seatToken} />
            <Results round={round} log={log} />
          </>
        )}
      </Loaded>
    </main>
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
        {words.report.print}
      </button>
      {LOG_FORMATS.map((format) => (
        <button key={format} type="button" class="button" onClick={() => download(format)}>
          {words.report.download[format]}
        </button>
      ))}
      {problem && <p role="alert">{words.history.problems[problem]}</p>}
    </div>
  );
}
