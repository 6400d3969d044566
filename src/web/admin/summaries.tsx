import { GAME_CARDS } from "../../games/pages.ts";
import type { ScoreRecord } from "../../protocol/history.ts";
import { readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { loadGameReport } from "../report/loadGameReport.tsx";
import { t } from "./texts.ts";

/** Each game's own figures over all its rounds. */
export function TotalFigures({ deletions }: { deletions: number }) {
  return (
    <section class="sheet-card">
      <h2>{t("admin.totals")}</h2>
      <Loaded load={() => Promise.all(GAME_CARDS.map(({ id }) => loadGameReport(id)))} inputs={[]}>
        {(reports) =>
          reports.map(({ AllRounds }, index) => AllRounds && <AllRounds key={index} deletions={deletions} />)
        }
      </Loaded>
    </section>
  );
}

export function TopScores({ deletions }: { deletions: number }) {
  return (
    <section class="sheet-card admin-top">
      <h2>{t("admin.topScores")}</h2>
      <Loaded load={() => readHistory<ScoreRecord[]>("/scores?top=10")} inputs={[deletions]}>
        {(scores) => (scores.length === 0 ? <p>{t("admin.noScores")}</p> : <ScoreTable scores={scores} />)}
      </Loaded>
    </section>
  );
}

function ScoreTable({ scores }: { scores: ScoreRecord[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th>{t("admin.name")}</th>
          <th>{t("report.session")}</th>
          <th>{t("report.points")}</th>
        </tr>
      </thead>
      <tbody>
        {scores.map(({ roundId, userId, sessionId, points }) => (
          <tr key={`${roundId} ${userId}`}>
            <td>
              <bdi>{userId}</bdi>
            </td>
            <td>{sessionId}</td>
            <td>
              <b>{points}</b>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
