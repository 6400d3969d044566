import assert from "node:assert/strict";
import { GAMES } from "../../src/games/index.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { scratchFolder, startTestServer } from "../support/server.ts";
import { serverState } from "../support/sessions.ts";
import { until } from "../support/until.ts";

const as = (userId, role) => ({ userId, role, seatToken: userId.padEnd(22, "_") });
const WORDS = ["dog", "cat"].map((id) => ({ id, label: id }));

describe("another game under the same code", () => {
  let server, dataDir, code, clients;
  beforeEach(async () => {
    server = await startTestServer({ dataDir: (dataDir = scratchFolder()) });
    clients = { Teacher: await RoomClient.create(server, as("Teacher", "Presenter")) };
    code = clients.Teacher.code;
  });
  afterEach(() => server.stop());

  const join = async (name, role) => (clients[name] = await RoomClient.join(server, code, as(name, role)));
  const roles = () =>
    Object.fromEntries([...serverState(code).players].map(([name, { role }]) => [name, role]));
  const looks = () => [...serverState(code).players].map(([name, { color, face }]) => [name, color, face]);

  /** Everyone follows, but for those who sleep through it. */
  async function switchTo(game, ...sleepers) {
    clients.Teacher.send("SWITCH_GAME", { game });
    await Promise.all(
      Object.entries(clients).map(async ([name, client]) => {
        const told = await client.next("GAME_SWITCHED");
        assert.deepEqual([told.game, await until(() => client.leaveCode)], [game, 4001]);
        if (!sleepers.includes(name)) assert.equal((await join(name, told.role)).me.role, told.role);
      }),
    );
  }

  it("takes seats, colours, the host and the words along, and gives the picker their role back", async () => {
    await join("Voice", "AAC User");
    for (const name of "ABCD") await join(name, "Hippo Player");
    for (const name of ["E", "Visitor"]) await join(name, "Spectator");
    clients.E.send("JOIN_LINE", { role: "Hippo Player" });
    clients.Teacher.send("SET_WORDS", { words: WORDS });
    await until(() => clients.Teacher.state.line.length === 1 && clients.Teacher.state.words.size === 2);
    const [before, hipposLooks] = [roles(), looks().slice(2, 6)];

    await switchTo("snake");
    const players = Object.fromEntries(["Voice", ..."ABCDE"].map((name) => [name, "Player"]));
    assert.deepEqual(roles(), { ...before, ...players });
    assert.deepEqual(looks().slice(2, 6), hipposLooks);
    const { game, waiting, line, words } = serverState(code);
    assert.deepEqual([game, waiting, line.length, [...words.keys()]], ["snake", false, 0, ["dog", "cat"]]);

    await switchTo("hippo");
    assert.deepEqual(
      [roles(), serverState(code).line.toJSON()],
      [before, [{ userId: "E", role: "Hippo Player" }]],
    );
  });

  it("seats a child who slept through it and a restart, and who asks for their old role", async () => {
    await join("Ada", "Hippo Player");
    await switchTo("snake", "Ada");
    await server.stop();
    server = await startTestServer({ dataDir });
    const ada = await join("Ada", "Hippo Player");
    assert.deepEqual([ada.state.game, ada.me.role], ["snake", "Player"]);
    await assert.rejects(join("Ben", "Hippo Player"), /INVALID_MESSAGE.*role/);
  });

  it("leads through every game, each of which refuses a JSON client but the hippos'", async () => {
    for (const { Room } of GAMES.slice(1)) {
      await switchTo(Room.game.name);
      const old = await JsonClient.connect(server);
      old.send("PLAYER_JOIN", { sessionId: code, userId: "Old", role: "Spectator" });
      assert.match(JSON.stringify(await old.next("ERROR_MESSAGE")), /FORBIDDEN.*JSON client/);
    }
  });

  it("is refused in a round, beside a JSON client, for an unknown game, and from a child", async () => {
    const { Teacher: teacher } = clients;
    const refusalOf = async (client, game) => {
      client.send("SWITCH_GAME", { game });
      const { code, message } = await client.next("ERROR_MESSAGE");
      return `${code} ${message}`;
    };
    assert.match(await refusalOf(teacher, "chess"), /INVALID_MESSAGE.*one of hippo, snake/);
    assert.match(await refusalOf(await join("Ada", "Hippo Player"), "snake"), /FORBIDDEN.*presenter/);
    await JsonClient.joining(server, code, "Old", "Spectator");
    assert.match(await refusalOf(teacher, "snake"), /FORBIDDEN.*JSON client/);
    teacher.send("START_GAME");
    assert.match(await refusalOf(teacher, "snake"), /FORBIDDEN.*during a round/);
  });
});
