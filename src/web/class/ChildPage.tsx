import { useState } from "preact/hooks";
import type { ChildProgress, ProgressRound, RoundDetail } from "../../protocol/history.ts";
import { findCard, roleName } from "../cards.ts";
import { language } from "../loading/catalogue.ts";
import { formatDate } from "../report/dateAndTime.ts";
import { useErasing } from "../report/EraseChild.tsx";
import { childPath, readHistory } from "../report/historyApi.ts";
import { Loaded } from "../report/Loaded.tsx";
import { loadGameReport } from "../report/loadGameReport.tsx";
import { Sheet } from "../report/Sheet.tsx";
import { StoredName } from "../report/StoredName.tsx";
import { loadLabels } from "../words/loadLabels.ts";
import { groupedBy } from "./periods.ts";
import { PlayProgress } from "./PlayProgress.tsx";
import { t } from "./texts.ts";
import { WordProgress } from "./WordProgress.tsx";

interface Props {
  userId: string;
  classKey: string;
  onBack: () => void;
}

/** One child's progress, with a card for each game and role that they have played. */
export function ChildPage({ userId, classKey, onBack }: Props) {
  const [isErased, setErased] = useState(false);
  const { status, erase } = useErasing(classKey);

  async function load() {
    const { rounds } = await readHistory<ChildProgress>(`/class${childPath(userId)}`, classKey);
    const parts = groupedBy(rounds, ({ game, role }) => `${game} ${role}`).map(describePart);
    return { parts: await Promise.all(parts), labels: await loadLabels(language) };
  }

  return (
    <Sheet kind="report progress" title={t("progress.title", { name: userId })} onBack={onBack}>
      {!isErased && (
        <div class="sheet-actions">
          <button type="button" class="button" onClick={() => window.print()}>
            {t("progress.print")}
          </button>
          <button type="button" class="button" onClick={() => void erase(userId).then(setErased)}>
            {t("progress.erase")}
          </button>
        </div>
      )}
      <p role="status">{status}</p>
      {!isErased && (
        <Loaded load={load} inputs={[userId]}>
          {({ parts, labels }) => (
            <>
              {parts.map(({ title, rounds, levelOf }) => (
                <section key={title} class="sheet-card">
                  <h2>
                    {title}
                    <span class="progress-name">
                      <StoredName name={userId} />
                    </span>
                  </h2>
                  {rounds.some(({ words }) => words) ? (
                    <WordProgress rounds={rounds} labels={labels} />
                  ) : (
                    <PlayProgress rounds={rounds} levelOf={levelOf} />
                  )}
                </section>
              ))}
              <footer>
                {t("progress.method", { when: formatDate(new Date(), { dateStyle: "medium" }) })}
              </footer>
            </>
          )}
        </Loaded>
      )}
    </Sheet>
  );
}

async function describePart(rounds: [ProgressRound, ...ProgressRound[]]) {
  const [{ game, role }] = rounds;

  const { level } = await loadGameReport(game);
  return {
    title: titleOf(game, role),
    rounds,
    // A game names a level from the round's mode alone.
    levelOf: (mode: string) => level?.({ mode } as RoundDetail) ?? mode,
  };
}

/** The role is named only in a game that has more than one. */
function titleOf(game: string, role: string): string {
  const card = findCard(game);
  if (!card) return `${game} · ${role}`;
  return Object.keys(card.roles).length > 1 ? `${card.name()} · ${roleName(card, role)}` : card.name();
}
