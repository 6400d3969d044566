import type { ServedGame } from "../ServedGame.ts";
import { GuessRoom } from "./guess/GuessRoom.ts";
import { guessHistory } from "./guess/history/index.ts";
import { HippoRoom } from "./hippo/HippoRoom.ts";
import { hippoHistory } from "./hippo/history/index.ts";
import { jsonDialect } from "./hippo/legacy/jsonDialect.ts";
import { snakeHistory } from "./snake/history.ts";
import { retroDialect } from "./snake/legacy/retroDialect.ts";
import { SnakeRoom } from "./snake/SnakeRoom.ts";

/** The games that the server offers. The page has its own list, in `pages.ts`. */
export const GAMES: ServedGame[] = [
  // One line for each game.
  { Room: HippoRoom, history: hippoHistory, dialect: jsonDialect },
  { Room: SnakeRoom, history: snakeHistory, dialect: retroDialect },
  { Room: GuessRoom, history: guessHistory },
];
