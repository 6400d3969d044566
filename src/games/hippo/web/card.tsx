import picture from "emoji:hippopotamus";
import locales from "texts:./locales?card";
import { useDevice } from "../../../web/access/Device.ts";
import type { GameSetting } from "../../../web/access/Preferences.ts";
import type { GameCard } from "../../../web/game.ts";
import { catalogue } from "../../../web/loading/catalogue.ts";
import { Stepper } from "../../../web/parts/fields.tsx";
import { Hippo } from "./art/Hippo.tsx";
import { Parade } from "./art/Parade.tsx";
import { Talker } from "./art/Talker.tsx";
import type english from "./locales/en.json";
import "./style/card.css";

const t = catalogue<typeof english>(locales);

/** How fast a hippo sweeps for a switch user, in pond pixels a second. */
export const SWEEP_SPEED: GameSetting<number> = {
  key: "sweepSpeed",
  values: [50, 100, 150, 200, 300, 400, 600],
  standard: 200,
};

function SweepSpeed() {
  const { preferences } = useDevice();
  return (
    <Stepper
      label={t("card.sweep")}
      values={SWEEP_SPEED.values}
      value={preferences.get(SWEEP_SPEED)}
      nameOf={(speed) => t("card.sweepValue", { speed })}
      onChange={(speed) => preferences.set(SWEEP_SPEED, speed)}
    />
  );
}

export const hippoCard: GameCard = {
  id: "hippo",
  name: () => t("card.name"),
  tagline: () => t("card.tagline"),
  picture,
  roles: {
    "Hippo Player": {
      name: () => t("card.hippo"),
      hint: () => t("card.hippoHint"),
      seats: 4,
      Picture: () => <Hippo color="purple" mood="hungry" />,
      choosesColor: true,
      practiceBots: ["AAC User"],
    },
    "AAC User": {
      name: () => t("card.picker"),
      hint: () => t("card.pickerHint"),
      seats: 1,
      Picture: Talker,
      assists: true,
      practiceBots: ["Hippo Player", "Hippo Player"],
    },
  },
  usesWords: true,
  pageOptions: ({ people }) => ({
    countdown: 3,
    lastingTarget: true,
    pickerLeads: people.some(({ role, bot, connected }) => role === "AAC User" && !bot && connected),
  }),
  loadScreens: () => import("./index.ts"),
  loadReport: () => import("./report/index.tsx"),
  Avatar: ({ color, mood }) => <Hippo color={color} mood={mood} />,
  colorHint: (color) => t(`card.wears.${color}`),
  Banner: Parade,
  AccessSettings: SweepSpeed,
  wording: () => ({
    "join.colorTitle": t("card.colorTitle"),
    "join.watchHint": t("card.watchHint"),
    "lobby.needsPlayer": t("card.needsPlayer"),
    "lobby.howToPlay": t("card.howToPlay"),
    "round.title": t("card.roundTitle"),
    "access.scanHints.one": t("card.oneSwitchHint"),
    "access.scanHints.two": t("card.twoSwitchesHint"),
  }),
};
