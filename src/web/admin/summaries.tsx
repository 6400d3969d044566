import type { HippoTotals as Totals } from "../../games/hippo/history/totals.ts";
import type { ScoreRecord } from "../../protocol/history.ts";
import { Figures } from "../report/Figures.tsx";
import { readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { words } from "../words.ts";

const { admin, report } = words;

export function TotalFigures({ deletions }: { deletions: number }) {
  return (
    <section class="sheet-card">
      <h2>{admin.totals}</h2>
      <Loaded load={() => readHistory<Totals>("/stats")} inputs={[deletions]}>
        {(totals) => (
          <Figures
            of={[
              [admin.sessionsPlayed, totals.total_sessions_played],
              [admin.hippoPlayers, totals.total_hippo_players],
              [admin.aacUsers, totals.total_aac_users],
              [admin.correctCatches, totals.total_correct_eats],
              [admin.wrongCatches, totals.total_wrong_eats],
            ]}
          />
        )}
      </Loaded>
    </section>
  );
}

export function TopScores({ deletions }: { deletions: number }) {
  return (
    <section class="sheet-card admin-top">
      <h2>{admin.topScores}</h2>
      <Loaded load={() => readHistory<ScoreRecord[]>("/scores?top=10")} inputs={[deletions]}>
        {(scores) => (scores.length === 0 ? <p>{admin.noScores}</p> : <ScoreTable scores={scores} />)}
      </Loaded>
    </section>
  );
}

function ScoreTable({ scores }: { scores: ScoreRecord[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th>{admin.name}</th>
          <th>{report.session}</th>
          <th>{report.points}</th>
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
