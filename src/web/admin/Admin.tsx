import { useState } from "preact/hooks";
import { urlOf } from "../base.ts";
import { EraseChild } from "../report/EraseChild.tsx";
import { Report } from "../report/Report.tsx";
import { AccountList } from "./AccountList.tsx";
import { Rounds } from "./Rounds.tsx";
import { TopScores, TotalFigures } from "./summaries.tsx";
import { t } from "./texts.ts";
import { usePlace } from "./usePlace.ts";
import "./admin.css";

export function Admin() {
  const [place, go] = usePlace();
  const [deletions, setDeletions] = useState(0);
  const onDeleted = () => setDeletions((count) => count + 1);
  if (place.round) return <Report roundId={place.round} onClose={() => go({ round: "" })} />;

  return (
    <main class="sheet admin">
      <header class="sheet-header">
        <h1>{t("admin.title")}</h1>
      </header>
      <div class="sheet-actions">
        <a class="button" href={urlOf("colyseus/")}>
          {t("admin.monitor")}
        </a>
        <a class="button" href={urlOf("metrics")}>
          {t("admin.metrics")}
        </a>
      </div>
      <TotalFigures deletions={deletions} />
      <div class="sheet-columns">
        <Rounds place={place} go={go} deletions={deletions} onDeleted={onDeleted} />
        <div class="sheet-side">
          <TopScores game={place.game} deletions={deletions} />
          <EraseChild onErased={onDeleted} />
          <AccountList />
        </div>
      </div>
    </main>
  );
}
