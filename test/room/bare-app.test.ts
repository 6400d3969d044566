import assert from "node:assert/strict";
import { defineRoom, defineServer } from "@colyseus/core";
import { schema, t } from "@colyseus/schema";
import { ColyseusTestServer } from "@colyseus/testing";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { BEHIND_BYTES } from "../../src/door/limits.ts";
import { HippoRoom } from "../../src/room.ts";
import { freePort } from "../support/programs.ts";
import { until } from "../support/until.ts";

class CheeringRoom extends HippoRoom {
  async onCreate(options) {
    await super.onCreate(options);
    this.onMessage("CHEER", (client, { name }) => {
      this.state.scores.set(name, 100);
      this.clock.setTimeout(() => client.send("CHEERED", { name }), 10);
    });
  }
}

const Secret = schema({ word: t.string() });
const SecretState = HippoRoom.game.State.extend({ secrets: t.map(Secret).view() });

/** Each person may see their own secret, and the presenter all of them. */
class SecretRoom extends HippoRoom {
  state = new SecretState();
  static game = {
    ...HippoRoom.game,
    viewOf: ({ state }, seat) =>
      [...state.secrets].flatMap(([name, secret]) =>
        name === seat.userId || seat.role === "Presenter" ? [secret] : [],
      ),
  };
}

describe("a room in somebody else's Colyseus app", () => {
  let colyseus;
  before(async () => {
    const server = defineServer({
      rooms: { cheering: defineRoom(CheeringRoom, { roundSeconds: 1 }), secret: defineRoom(SecretRoom) },
      transport: new WebSocketTransport(),
      greet: false,
      gracefullyShutdown: false,
    });
    await server.listen(await freePort(), "127.0.0.1");
    colyseus = new ColyseusTestServer(server);
  });
  after(() => colyseus.shutdown());

  it("answers a subclass's own message, beside the game's", async () => {
    const room = await colyseus.createRoom("cheering");
    const ada = await colyseus.connectTo(room, { userId: "Ada", role: "Hippo Player" });
    ada.send("CHEER", { name: "Ada" });
    assert.deepEqual(await ada.waitForMessage("CHEERED"), { name: "Ada" });
    await until(() => ada.state.scores.get("Ada") === 100);

    ada.send("DANCE");
    assert.equal((await ada.waitForMessage("ERROR_MESSAGE")).code, "INVALID_MESSAGE");
    ada.send("START_GAME");
    await Promise.all([
      room.waitForMessage("START_GAME"),
      room.waitForNextPatch(),
      ada.waitForMessage("GAME_OVER"),
    ]);
    assert.deepEqual([room.state.phase, room.state.timer.elapsedMs], ["over", 1000]);
  });

  it("sends what is in a view to its owner alone, through a late join, a change of role and falling behind", async () => {
    const room = await colyseus.createRoom("secret");
    const tell = (name, word) => room.state.secrets.set(name, new Secret({ word }));
    const sees = (client, ...words) =>
      until(
        () =>
          String([...(client.state.secrets?.values() ?? [])].map(({ word }) => word).sort()) ===
          String(words),
      );
    tell("Ada", "otter");
    const [ada, ben] = [
      await colyseus.connectTo(room, { userId: "Ada" }),
      await colyseus.connectTo(room, { userId: "Ben" }),
    ];
    const bensSocket = room.clients.get(ben.sessionId).ref;
    let bensBytes = "";
    ben.connection.transport.ws.addEventListener(
      "message",
      ({ data }) => (bensBytes += Buffer.from(data).toString()),
    );
    tell("Ben", "wren");
    await Promise.all([sees(ada, "otter"), sees(ben, "wren")]);

    Object.defineProperty(bensSocket, "bufferedAmount", { value: BEHIND_BYTES + 1, configurable: true });
    tell("Ada", "lynx");
    tell("Ben", "moth");
    await Promise.all([sees(ada, "lynx"), sees(ben, "wren")]);
    delete bensSocket.bufferedAmount;
    await sees(ben, "moth");

    ada.send("PLAYER_JOIN", { role: "Presenter" });
    await sees(ada, "lynx", "moth");
    ada.send("PLAYER_JOIN", { role: "Spectator" });
    await sees(ada, "lynx");
    assert.deepEqual([/moth/.test(bensBytes), /otter|lynx/.test(bensBytes)], [true, false]);
  });
});
