import { defineScreens } from "../../../web/game.ts";
import { Commentary } from "./Commentary.ts";
import { FoodBoard, FoodBoardButton } from "./parts/FoodBoard.tsx";
import { Options } from "./parts/Options.tsx";
import { Results } from "./parts/Results.tsx";
import { TargetCard } from "./parts/TargetCard.tsx";
import { Pond } from "./pond/Pond.tsx";
import { AacBoard } from "./screens/AacBoard.tsx";
import { SteeringScreen } from "./screens/SteeringScreen.tsx";
import { hippoViewOf, type InHippoSession } from "./view.ts";
import "./style/index.css";

export const screens = defineScreens<InHippoSession>({
  viewOf: hippoViewOf,
  Playfield: Pond,
  Prompt: TargetCard,
  HostControls: FoodBoardButton,
  Options,
  roles: {
    "Hippo Player": { Round: SteeringScreen },
    "AAC User": { Lobby: AacBoard, Round: AacBoard, End: AacBoard, Words: FoodBoard },
  },
  Results,
  Commentary,
});
