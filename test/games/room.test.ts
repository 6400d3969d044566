import assert from "node:assert/strict";
import { GAMES } from "../../src/games/index.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { AS_ADMIN, startTestServer } from "../support/server.ts";
import { serverState } from "../support/sessions.ts";
import { until } from "../support/until.ts";
import { botRoles } from "./botRoles.ts";

describe("every game on the server", () => {
  let server;
  before(async () => (server = await startTestServer()));
  after(() => server.stop());

  for (const { Room } of GAMES) {
    const { game } = Room;
    const [playingRole] = Object.keys(game.roles);

    it(`${game.name} is opened by its name, joined by its code, and recorded under its name`, async () => {
      const get = async (path) => (await fetch(`${server.url}/api/${path}`, { headers: AS_ADMIN })).json();
      const teacher = await RoomClient.create(server, undefined, game.name);
      for (const role of botRoles(game)) teacher.send("ADD_BOT", { role });
      teacher.send("START_GAME");
      const id = await until(() => teacher.state.round.id);
      const ada = await RoomClient.join(server, teacher.code, { userId: "Ada", role: playingRole });
      assert.deepEqual([ada.room.name, ada.state.game, ada.state.phase], [game.name, game.name, "playing"]);
      assert.equal((await get(`sessions/${teacher.code}`)).game, game.name);

      teacher.send("RESET_GAME");
      await until(() => ada.state.phase === "lobby");
      const playersIn = ({ players }) => [...players].map(([name, player]) => [name, player.toJSON()]);
      assert.deepEqual(playersIn(ada.state), playersIn(serverState(teacher.code)));
      assert.deepEqual(
        (await get(`rounds?game=${game.name}&finished=false`)).map((round) => round.id),
        [id],
      );
      assert.deepEqual([teacher.errors, ada.errors], [[], []]);
    });
  }
});
