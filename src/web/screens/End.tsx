import { PICTURES } from "../art/pictures.ts";
import { useOnDemand } from "../loading/useOnDemand.ts";
import { NextGroupButton, SwitchGame } from "../parts/BeforeRound.tsx";
import { Button } from "../parts/Button.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Standings } from "../parts/Standings.tsx";
import { useHasReport } from "../report/useHasReport.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";

export function End({ session, view }: InSession) {
  const report = useOnDemand("report", () => import("../report/Report.tsx"), t("end.reportFailed"));
  const hasReport = useHasReport({ session, view });
  const Results = session.screens?.Results ?? Standings;
  const Words = session.screens?.roles?.[view.me?.role ?? ""]?.Words;
  const toLobby = () => session.send("RESET_GAME", {});
  const playAgain = () => {
    toLobby();
    if (session.seat.practice) session.send("START_GAME", {});
  };

  if (report.module) {
    return (
      <report.module.Report
        roundId={view.roundId}
        seatToken={session.seat.seatToken}
        onClose={report.close}
      />
    );
  }
  return (
    <Screen kind="centred end" title={t("end.title")}>
      <Results session={session} view={view} />
      {(view.mayHost || hasReport) && (
        <div class="buttons">
          <NextGroupButton session={session} view={view} />
          {view.mayHost && (
            <Button once kind={view.line.length > 0 ? "big" : "go big"} sign="play" onPress={playAgain}>
              {t("end.again")}
            </Button>
          )}
          {view.mayHost && session.seat.practice && (
            <Button once picture={PICTURES.options} onPress={toLobby}>
              {t("options.title")}
            </Button>
          )}
          {hasReport && (
            <Button once picture={PICTURES.chart} onPress={report.open}>
              {t("end.report")}
            </Button>
          )}
        </div>
      )}
      {view.me?.role === "Presenter" && <SwitchGame session={session} />}
      {Words && <Words session={session} view={view} />}
    </Screen>
  );
}
