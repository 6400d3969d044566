import { defineScreens } from "../../../web/game.ts";
import { PLAYERS } from "../vocabulary.ts";
import { Commentary } from "./Commentary.ts";
import { HostControls } from "./parts/HostControls.tsx";
import { Options } from "./parts/Options.tsx";
import { Results } from "./parts/Results.tsx";
import { PlayerRound } from "./player/PlayerRound.tsx";
import { Projector, Show } from "./projector/Projector.tsx";
import { Sharing } from "./share/Sharing.tsx";
import { t } from "./texts.ts";
import { guessViewOf, type InGuessSession } from "./view.ts";
import "./style/index.css";

export const screens = defineScreens<InGuessSession>({
  viewOf: guessViewOf,
  Playfield: Show,
  Projector,
  roles: { Player: { Lobby: Sharing, Round: PlayerRound } },
  HostControls,
  Options,
  whyNotStart: ({ sharers }) =>
    sharers < PLAYERS.min ? t("lobby.needsSharers", { count: PLAYERS.min - sharers }) : undefined,
  Results,
  Commentary,
});
