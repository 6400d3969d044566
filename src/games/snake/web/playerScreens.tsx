import buoy from "emoji:ring-buoy";
import { useDevice } from "../../../web/access/Device.ts";
import { DialogButton } from "../../../web/parts/DialogButton.tsx";
import { PlayArea } from "../../../web/parts/PlayArea.tsx";
import { ClockCard, ScoreList } from "../../../web/parts/roundCards.tsx";
import { SayField } from "../../../web/parts/SayField.tsx";
import { Screen } from "../../../web/parts/Screen.tsx";
import { PlayerLobby } from "../../../web/screens/PlayerLobby.tsx";
import { Board } from "./board/Board.tsx";
import { HelpChoice } from "./parts/HelpChoice.tsx";
import { TYPING } from "./settings.ts";
import { ArrowPad } from "./steering/ArrowPad.tsx";
import { useSteering } from "./steering/useSteering.ts";
import { t } from "./texts.ts";
import type { InSnakeSession } from "./view.ts";

export function SnakeLobby({ session, view }: InSnakeSession) {
  return (
    <PlayerLobby session={session} view={view}>
      <OwnHelp session={session} view={view} />
    </PlayerLobby>
  );
}

export function SteeringScreen({ session, view }: InSnakeSession) {
  const { preferences } = useDevice();
  const { board } = view;
  const isOut = view.rules.ending === "crash" && board.own?.alive === false;
  const playing = view.phase === "playing" && !isOut;
  const steering = useSteering(session, board.own, playing);
  return (
    <Screen kind="round snake-round" title={t("round.title")} quietTitle>
      <div class="snake-extras">
        <DialogButton title={t("help.title")} picture={buoy}>
          <OwnHelp session={session} view={view} />
        </DialogButton>
        {preferences.get(TYPING) && <SayField session={session} />}
        {isOut && <p class="card">{t("round.out")}</p>}
      </div>
      <ClockCard view={view} />
      <PlayArea session={session} view={view} onPointer={steering.swipe}>
        <Board source={session} board={board} steering={steering} />
      </PlayArea>
      <ScoreList session={session} view={view} />
      <ArrowPad steering={steering} disabled={!playing} />
    </Screen>
  );
}

function OwnHelp({ session, view }: InSnakeSession) {
  return (
    <HelpChoice
      help={view.board.own?.help}
      onChange={(help) => session.sendWhenOnline("SET_HELP", { help })}
    />
  );
}
