import { Button } from "../parts/Button.tsx";
import { WaitingForTeacher } from "../parts/lobbyButtons.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Turn } from "../parts/Turn.tsx";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { WordPicture } from "../words/WordPicture.tsx";

/** The lobby of a child who waits for a turn. */
export function InLine({ session, view }: InSession) {
  const leaveLine = () => {
    session.send("LEAVE_LINE", {});
    session.send("PLAYER_JOIN", { role: "pending" });
  };
  return (
    <Screen kind="centred in-line" title={t("lobby.hello", { name: session.seat.userId })}>
      <WordPicture picture={view.me?.face} kind="own-face" />
      <Turn session={session} view={view} />
      {!view.teacherIsHere && <WaitingForTeacher />}
      <div data-aside>
        <Button once sign="left" onPress={leaveLine}>
          {t("line.leave")}
        </Button>
      </div>
    </Screen>
  );
}
