import apple from "emoji:red-apple";
import { Picture } from "../../../web/art/Picture.tsx";
import { defineScreens } from "../../../web/game.ts";
import { Board } from "./board/Board.tsx";
import { CRASH_MS } from "./board/DrawnSnake.tsx";
import { Companion } from "./Companion.ts";
import { ClassHelp } from "./parts/ClassHelp.tsx";
import { Options } from "./parts/Options.tsx";
import { Results } from "./parts/Results.tsx";
import { SnakeLobby, SteeringScreen } from "./playerScreens.tsx";
import { t } from "./texts.ts";
import { snakeViewOf, type InSnakeSession } from "./view.ts";
import "./style/index.css";

export const screens = defineScreens<InSnakeSession>({
  viewOf: snakeViewOf,
  Playfield: ({ session, view }) => <Board source={session} board={view.board} />,
  Prompt: () => (
    <p class="card snake-goal">
      <Picture src={apple} />
      {t("card.tagline")}
    </p>
  ),
  HostControls: ClassHelp,
  Options,
  whyNotStart: ({ players, rules }) => (players.length > rules.size ? t("rules.tooSmall") : undefined),
  roles: { Player: { Lobby: SnakeLobby, Round: SteeringScreen } },
  lingerMs: ({ endedByCrash }) => (endedByCrash ? CRASH_MS : 0),
  Results,
  Commentary: Companion,
});
