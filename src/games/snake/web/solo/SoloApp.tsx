import buoy from "emoji:ring-buoy";
import { useState } from "preact/hooks";
import { AccessPanel } from "../../../../web/access/AccessPanel.tsx";
import { useDevice } from "../../../../web/access/Device.ts";
import { PICTURES } from "../../../../web/art/pictures.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { NoticeArea } from "../../../../web/parts/NoticeArea.tsx";
import { t as shellText } from "../../../../web/texts.ts";
import { OneSwitchChoice, snakeCard } from "../card.tsx";
import { HelpChoice } from "../parts/HelpChoice.tsx";
import { OWN_HELP } from "../settings.ts";
import { t } from "../texts.ts";
import { SoloGame } from "./SoloGame.ts";
import { SoloRound } from "./SoloRound.tsx";
import { CHOSEN_SET, Start } from "./Start.tsx";

export function SoloApp() {
  const { preferences } = useDevice();
  const [game, setGame] = useState<SoloGame>();
  const play = () =>
    setGame(new SoloGame(preferences.get(CHOSEN_SET), t("card.player"), preferences.get(OWN_HELP)));
  return (
    <>
      <Menu game={game} />
      {game ? (
        <SoloRound game={game} onAgain={play} onLeave={() => setGame(undefined)} />
      ) : (
        <Start onPlay={play} />
      )}
      <NoticeArea />
    </>
  );
}

/** Each of its buttons pauses a running round. */
function Menu({ game }: { game: SoloGame | undefined }) {
  const { preferences } = useDevice();
  return (
    <header class="bar">
      <nav aria-label={shellText("bar.label")} onClick={() => game?.pause()}>
        {game?.view.value.phase === "playing" && (
          <Button sign="pause" onPress={() => game.pause()}>
            <span class="wide-only">{shellText("round.pause")}</span>
          </Button>
        )}
        <DialogButton title={t("help.title")} picture={buoy}>
          <HelpChoice
            help={preferences.get(OWN_HELP)}
            onChange={(help) => game?.send("SET_HELP", { help })}
          />
        </DialogButton>
        <DialogButton title={shellText("access.title")} picture={PICTURES.access}>
          <AccessPanel card={{ ...snakeCard, AccessSettings: OneSwitchChoice }} />
        </DialogButton>
      </nav>
    </header>
  );
}
