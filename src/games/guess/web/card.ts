import picture from "emoji:magnifying-glass-tilted-left";
import locales from "texts:./locales?card";
import type { GameCard } from "../../../web/game.ts";
import { catalogue } from "../../../web/loading/catalogue.ts";
import { PLAYERS } from "../vocabulary.ts";
import { Avatar } from "./parts/Avatar.tsx";
import type english from "./locales/en.json";

const t = catalogue<typeof english>(locales);

export const guessCard: GameCard = {
  id: "guess",
  name: () => t("card.name"),
  tagline: () => t("card.tagline"),
  picture,
  roles: {
    Player: {
      name: () => t("card.player"),
      hint: () => t("card.playerHint"),
      seats: PLAYERS.max,
      practiceBots: ["Player", "Player", "Player"],
    },
  },
  Avatar,
  usesWords: true,
  loadScreens: () => import("./index.ts"),
  loadReport: () => import("./report.tsx"),
};
