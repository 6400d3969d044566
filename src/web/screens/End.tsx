import { PICTURES } from "../art/pictures.ts";
import { useOnDemand } from "../loading/useOnDemand.ts";
import { Button } from "../parts/Button.tsx";
import { SwitchGame, NextGroupButton } from "../parts/lobbyButtons.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Standings } from "../parts/Standings.tsx";
import { useHasReport } from "../report/useHasReport.ts";
import type { InSession, Session } from "../session/Session.ts";
import { t } from "../texts.ts";

/** Leads to the lobby. A child who practises alone goes straight on to the next round. */
export function playAgain(session: Session): void {
  session.send("RESET_GAME", {});
  if (session.seat.practice) session.send("START_GAME", {});
}

export function End({ session, view }: InSession) {
  const report = useOnDemand("report", () => import("../report/Report.tsx"), t("end.reportFailed"));
  const hasReport = useHasReport({ session, view });
  const Results = session.screens?.Results ?? Standings;
  const Words = session.screens?.roles?.[view.me?.role ?? ""]?.Words;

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
            <Button
              once
              kind={view.line.length > 0 ? "big" : "go big"}
              sign="play"
              onPress={() => playAgain(session)}
            >
              {t("end.again")}
            </Button>
          )}
          {view.mayHost && session.seat.practice && (
            <Button once picture={PICTURES.options} onPress={() => session.send("RESET_GAME", {})}>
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
