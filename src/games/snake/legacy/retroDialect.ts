import type { DialectFactory } from "../../../bridge/Dialect.ts";
import { snakeGame } from "../game.ts";
import { Connection, RETRO_PATH } from "./Connection.ts";
import { Lobby } from "./Lobby.ts";
import { retroRoutes } from "./routes.ts";

/** What Retro Snake's own page speaks. It lets anyone sign up, so it is off unless the settings ask for it. */
export const retroDialect: DialectFactory = (parts) => {
  if (parts.settings.retroSnake !== "on") return { path: RETRO_PATH };
  // A game for two takes two sockets, which the door has counted, so it counts against no address.
  const lobby = new Lobby(() => parts.directory.open(snakeGame.name));
  return {
    path: RETRO_PATH,
    accept: (visitor) => new Connection(visitor, lobby, parts),
    routes: retroRoutes(parts),
  };
};
