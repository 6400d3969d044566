import type { Game } from "../../session/Game.ts";
import { fromRole } from "../../session/permissions.ts";
import { botCommand } from "./bots.ts";
import { checkBoard } from "./checkBoard.ts";
import { setHelp, snakesInViewOf } from "./help.ts";
import { hiddenInRound, hiddenInSeat, hiddenInSession } from "./hidden.ts";
import { logLinesOf } from "./logLines.ts";
import { snakeMessages } from "./messages.ts";
import { steerSnake } from "./moving.ts";
import { checkSnakesFit } from "./placing.ts";
import { clearBoard, playStep, setUpBoard } from "./rounds.ts";
import { addSnake, removeSnake, renameSnake } from "./seating.ts";
import { commandForSentence } from "./sentences.ts";
import { SnakeState } from "./state.ts";
import type { SnakeGame } from "./types.ts";
import { SNAKE_ROLES } from "./vocabulary.ts";

/** All of Snake. It runs in `SnakeRoom` on the server, and in the browser at `/snake`. */
export const snakeGame: Game<SnakeGame> = {
  name: "snake",
  State: SnakeState,
  roles: SNAKE_ROLES,
  messages: snakeMessages,
  rules: {
    TURN: fromRole("Player", (session, seat, { direction }) => steerSnake(session, seat, direction)),
    STEP: fromRole("Player", (session, seat) => steerSnake(session, seat)),
    SET_HELP: setHelp,
  },
  hiddenInSession,
  hiddenInSeat,
  hiddenInRound,

  step: playStep,
  botCommand,
  commandForSentence,
  isTimed: ({ options }) => options.ending === "timed",

  onSit: addSnake,
  onStand: removeSnake,
  onRename: renameSnake,
  checkStart: checkSnakesFit,
  onStart: setUpBoard,
  onReset: clearBoard,
  onRestore: checkBoard,

  viewOf: snakesInViewOf,
  announcementOf(event) {
    if (event.type === "eat") return { type: "SNAKE_ATE", payload: { userId: event.seat.userId } };
    if (event.type === "crash") return { type: "SNAKE_CRASHED", payload: { userId: event.seat.userId } };
    return undefined;
  },
  logLinesOf,
};
