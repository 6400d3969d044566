import { GAME_CARDS } from "../../games/pages.ts";
import type { ScoreRecord } from "../../protocol/history.ts";
import { readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { loadGameReport } from "../report/loadGameReport.tsx";
import { StoredName } from "../report/StoredName.tsx";
import { t } from "./texts.ts";

/** Each game's own figures over all its rounds. */
export function TotalFigures({ deletions }: { deletions: number }) {
  return (
    <section class="sheet-card">
      <h2>{t("admin.totals")}</h2>
      <Loaded load={() => Promise.all(GAME_CARDS.map(({ id }) => loadGameReport(id)))} inputs={[]}>
        {(reports) =>
          reports.map(
            ({ AllRounds }, index) =>
              AllRounds && (
                <section key={index}>
                  <h3>{GAME_CARDS[index]?.name()}</h3>
                  <AllRounds deletions={deletions} />
                </section>
              ),
          )
        }
      </Loaded>
    </section>
  );
}

/** Games count differently, so each has its own list: a short one unless it is the only one. */
export function TopScores({ game, deletions }: { game: string; deletions: number }) {
  const cards = GAME_CARDS.filter(({ id }) => game === "" || id === game);
  const load = async () => {
    const lists = cards.map(async (card) => ({
      card,
      scores: await readHistory<ScoreRecord[]>(`/scores?game=${card.id}&top=${game ? 10 : 5}`),
    }));
    return (await Promise.all(lists)).filter(({ scores }) => scores.length > 0);
  };
  return (
    <section class="sheet-card admin-top">
      <h2>{t("admin.topScores")}</h2>
      <Loaded load={load} inputs={[game, deletions]}>
        {(lists) =>
          lists.length === 0 ? (
            <p>{t("admin.noScores")}</p>
          ) : (
            lists.map(({ card, scores }) => (
              <section key={card.id}>
                <h3>{card.name()}</h3>
                <ScoreTable scores={scores} />
              </section>
            ))
          )
        }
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
          <th>{t("admin.session")}</th>
          <th>{t("admin.points")}</th>
        </tr>
      </thead>
      <tbody>
        {scores.map(({ roundId, userId, sessionId, points }) => (
          <tr key={`${roundId} ${userId}`}>
            <td>
              <StoredName name={userId} />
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
