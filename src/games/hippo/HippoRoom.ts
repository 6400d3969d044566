import { GameRoom } from "../../room/GameRoom.ts";
import type { Game } from "../../session/Game.ts";
import { fromHost, fromRole } from "../../session/permissions.ts";
import { reportCatch, reportEatenFood, reportEffect } from "./catchReports.ts";
import { sayCoreWord } from "./coreWords.ts";
import { chooseEdge } from "./edges.ts";
import { hippoGame } from "./game.ts";
import { setHippoOptions, startInLastMode, startInMode } from "./modes.ts";
import { pickFood } from "./picks.ts";
import { HippoState } from "./state.ts";
import { takeMove } from "./steering.ts";
import type { HippoGame } from "./types.ts";

/** One session of Hungry Hippos, and the one authority over it. Its `roomId` is the session's code. */
export class HippoRoom extends GameRoom<HippoGame> {
  override state = new HippoState();

  /** Joining, colours, bots, pausing and resetting are as in every game: see `session/rules.ts`. */
  static override readonly game: Game<HippoGame> = {
    ...hippoGame,
    rules: {
      SET_OPTIONS: fromHost(setHippoOptions),
      START_GAME: startInMode,
      START_TIMER: startInLastMode,
      AAC_FOOD_SELECTED: pickFood,
      CORE_WORD: fromRole("AAC User", sayCoreWord),
      SET_EDGE: fromRole("Hippo Player", chooseEdge),
      PLAYER_MOVE: fromRole("Hippo Player", takeMove),
      FRUIT_EATEN: fromRole("Hippo Player", reportEatenFood),
      FRUIT_EATEN_BY_PLAYER: fromRole("Hippo Player", reportCatch),
      PLAYER_EFFECT_APPLIED: fromRole("Hippo Player", reportEffect),
    },
  };
}
