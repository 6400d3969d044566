import { GameRoom } from "../../room/GameRoom.ts";
import { snakeGame } from "./game.ts";
import { SnakeState } from "./state.ts";
import type { SnakeGame } from "./types.ts";

/** One session of Snake. Its `roomId` is the session's code, and its messages and rules are in `game.ts`. */
export class SnakeRoom extends GameRoom<SnakeGame> {
  override state = new SnakeState();
  static override readonly game = snakeGame;
}
