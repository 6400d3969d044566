import { useState } from "preact/hooks";
import { Report } from "../report/Report.tsx";
import { Rounds } from "./Rounds.tsx";
import { TopScores, TotalFigures } from "./summaries.tsx";
import { t } from "./texts.ts";
import { usePlace } from "./usePlace.ts";
import "./admin.css";

export function Admin() {
  const [place, go] = usePlace();
  const [deletions, setDeletions] = useState(0);
  if (place.round) return <Report roundId={place.round} onClose={() => go({ round: "" })} />;

  return (
    <main class="sheet admin">
      <header class="sheet-header">
        <h1>{t("admin.title")}</h1>
      </header>
      <div class="sheet-actions">
        <a class="button" href="/colyseus/">
          {t("admin.monitor")}
        </a>
        <a class="button" href="/metrics">
          {t("admin.metrics")}
        </a>
      </div>
      <TotalFigures deletions={deletions} />
      <div class="admin-columns">
        <Rounds place={place} go={go} deletions={deletions} onDeleted={() => setDeletions((n) => n + 1)} />
        <TopScores deletions={deletions} />
      </div>
    </main>
  );
}
