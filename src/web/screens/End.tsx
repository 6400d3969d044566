import { useState } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { PICTURES } from "../art/pictures.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { Button } from "../parts/Button.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Standings } from "../parts/Standings.tsx";
import { useHasReport } from "../report/useHasReport.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";

export function End({ session, view }: InSession) {
  const { notices } = useDevice();
  const [report, setReport] = useState<typeof import("../report/Report.tsx")>();
  const hasReport = useHasReport({ session, view });
  const Results = session.screens?.Results ?? Standings;
  const openReport = () => {
    loadOnDemand(() => import("../report/Report.tsx")).then(setReport, () =>
      notices.show(t("end.reportFailed")),
    );
  };
  const toLobby = () => session.send("RESET_GAME", {});
  const playAgain = () => {
    toLobby();
    if (session.seat.practice) session.send("START_GAME", {});
  };

  if (report) {
    const close = () => setReport(undefined);
    return <report.Report roundId={view.roundId} seatToken={session.seat.seatToken} onClose={close} />;
  }
  return (
    <Screen kind="centred end" title={t("end.title")}>
      <Results session={session} view={view} />
      {(view.mayHost || hasReport) && (
        <div class="buttons">
          {view.mayHost && (
            <Button kind="go big" sign="play" onPress={playAgain}>
              {t("end.again")}
            </Button>
          )}
          {view.mayHost && session.seat.practice && (
            <Button picture={PICTURES.options} onPress={toLobby}>
              {t("options.title")}
            </Button>
          )}
          {hasReport && (
            <Button picture={PICTURES.chart} onPress={openReport}>
              {t("end.report")}
            </Button>
          )}
        </div>
      )}
    </Screen>
  );
}
