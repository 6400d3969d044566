import picture from "emoji:snake";
import locales from "texts:./locales?card";
import { useDevice } from "../../../web/access/Device.ts";
import type { GameCard } from "../../../web/game.ts";
import { catalogue } from "../../../web/loading/catalogue.ts";
import { Choice, Toggle } from "../../../web/parts/fields.tsx";
import { SNAKE_ROLES } from "../vocabulary.ts";
import { Parade } from "./art/Parade.tsx";
import { SnakeAvatar } from "./art/SnakeAvatar.tsx";
import type english from "./locales/en.json";
import { ONE_SWITCH, TYPING } from "./settings.ts";

const t = catalogue<typeof english>(locales);

export function OneSwitchChoice() {
  const { preferences } = useDevice();
  return (
    <Choice
      label={t("card.oneSwitch")}
      values={ONE_SWITCH.values}
      value={preferences.get(ONE_SWITCH)}
      nameOf={(way) => t(`card.oneSwitch.${way}`)}
      onChange={(way) => preferences.set(ONE_SWITCH, way)}
    />
  );
}

function AccessSettings() {
  const { preferences } = useDevice();
  return (
    <>
      <OneSwitchChoice />
      <Toggle
        label={t("card.typing")}
        on={preferences.get(TYPING)}
        onChange={(on) => preferences.set(TYPING, on)}
      />
    </>
  );
}

export const snakeCard: GameCard = {
  id: "snake",
  name: () => t("card.name"),
  tagline: () => t("card.tagline"),
  picture,
  roles: {
    Player: {
      name: () => t("card.player"),
      hint: () => t("card.playerHint"),
      seats: SNAKE_ROLES.Player.seats,
      Picture: () => <SnakeAvatar color="green" />,
      choosesColor: true,
      practiceBots: ["Player"],
    },
  },
  soloPath: "snake",
  pageOptions: () => ({ countdown: 3 }),
  loadScreens: () => import("./index.tsx"),
  loadReport: () => import("./report.tsx"),
  Avatar: SnakeAvatar,
  Banner: Parade,
  colorHint: (color) => t(`card.wears.${color}`),
  AccessSettings,
  wording: () => ({
    "join.colorTitle": t("card.colorTitle"),
    "lobby.needsPlayer": t("card.needsPlayer"),
    "lobby.howToPlay": t("card.howToPlay"),
    "access.scanHints.one": t("card.oneSwitchHint"),
    "access.scanHints.two": t("card.twoSwitchesHint"),
  }),
};
