import { Figures } from "../../../../web/report/Figures.tsx";
import { readHistory } from "../../../../web/report/historyApi.ts";
import { Loaded } from "../../../../web/report/Loaded.tsx";
import type { HippoTotals } from "../../history/totals.ts";
import { t } from "../texts.ts";

export function AllRounds({ deletions }: { deletions: number }) {
  return (
    <Loaded load={() => readHistory<HippoTotals>("/stats")} inputs={[deletions]}>
      {(totals) => (
        <Figures
          of={[
            [t("admin.sessionsPlayed"), totals.total_sessions_played],
            [t("admin.hippoPlayers"), totals.total_hippo_players],
            [t("admin.aacUsers"), totals.total_aac_users],
            [t("admin.correctCatches"), totals.total_correct_eats],
            [t("admin.wrongCatches"), totals.total_wrong_eats],
          ]}
        />
      )}
    </Loaded>
  );
}
