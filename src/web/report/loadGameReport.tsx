import type { RoundDetail } from "../../protocol/history.ts";
import { findCard } from "../cards.ts";
import type { GameReport } from "../game.ts";
import { isolate } from "../loading/catalogue.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { Figures } from "./Figures.tsx";
import { t } from "./texts.ts";

/** The report of the game that a round names, or else a plain list of its scores. */
export async function loadGameReport(game?: string): Promise<GameReport> {
  const load = findCard(game)?.loadReport;
  return load ? (await loadOnDemand(load)).report : { Cards: Scores };
}

function Scores({ round }: { round: RoundDetail }) {
  const scores = Object.entries(round.scores).sort(([, a], [, b]) => b - a);
  return (
    <section class="sheet-card">
      <h2>{t("report.points")}</h2>
      <Figures of={scores.map(([name, points]) => [isolate(name), points])} />
    </section>
  );
}
