import type { DialectFactory } from "./bridge/Dialect.ts";
import type { GameHistory } from "./protocol/history.ts";
import type { GameRoomClass } from "./room/GameRoom.ts";

/** All that the server needs of one game. */
export interface ServedGame {
  Room: GameRoomClass;
  /** Its log's columns and its totals, if it has any of its own. */
  history?: GameHistory;
  /** The protocol of an old page that plays it over a raw WebSocket. */
  dialect?: DialectFactory;
}
