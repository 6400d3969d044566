import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { mock } from "node:test";
import { matchMaker } from "@colyseus/core";
import { Contestant } from "../../../../src/games/snake/legacy/Contestant.ts";
import { AS_ADMIN, startTestServer } from "../../../support/server.ts";
import { until } from "../../../support/until.ts";
import { call, RetroClient, scoresOf, signIn, signUp } from "./RetroClient.ts";

const idsIn = ({ players }) => players.map(({ userID }) => userID);

describe("Retro Snake's games", function () {
  this.timeout(60_000);
  let server, ada, ben;
  const clients = [];
  const rooms = async () =>
    (await matchMaker.query({})).map(({ roomId }) => matchMaker.getLocalRoomById(roomId));

  async function connect(user?, query?) {
    clients.push(await RetroClient.connect(server, user, query));
    return clients.at(-1);
  }

  /** Ada is the first. */
  async function duel() {
    const [first, second] = [await connect(ada), await connect(ben)];
    await first.start("multi").heard();
    await second.start("multi").first();
    return [first, second];
  }

  /** The food's place is drawn by chance, so the test moves it to where the snake will pass. */
  async function playForOneFood(user) {
    const client = (await connect(user)).start("single");
    await client.first();
    const [{ state }] = await rooms();
    state.foods[0] = [...state.snakes.values()][0].body.at(-1) + 40;
    await until(() => client.frames.at(-1).players[0].score > 0);
    return client;
  }

  before(async () => {
    // Every game is a session, and none of them may count as one of the address's new sessions.
    server = await startTestServer({ retroSnake: "on", maxSessionsPerMinute: 1, maxRooms: 2 });
    [ada, ben] = [await signUp(server, "Ada"), await signUp(server, "Ben")];
  });
  afterEach(async () => {
    mock.reset();
    for (const client of clients.splice(0)) client.socket.terminate();
    await until(async () => (await rooms()).length === 0);
  });
  after(() => server.stop());

  it("lets a guest play alone, whoever they claim to be, and again on the same socket", async () => {
    const guest = await connect(
      { authorization: "Bearer dead" },
      `&accountId=${ada.id}&scoreId=${randomUUID()}`,
    );
    const { food, ...frame } = await guest.start("multi", `${ada.id}`).first();
    const player = {
      userID: "guest",
      score: frame.players[0].score,
      direction: "down",
      body: frame.players[0].body,
    };
    assert.deepEqual(frame, { status: "active", size: 40, finalStatus: "", players: [player] });
    assert.deepEqual([player.body[0], Object.keys(food)], [{ x: 0, y: 1 }, ["x", "y"]]);
    assert.equal((await guest.turn("left").over()).finalStatus, "guest");
    assert.equal((await guest.turn("up").start("single").first()).status, "active");
  });

  it("answers no bad frame, and lets no second start disturb a game", async () => {
    const client = await connect(ada);
    for (const bad of ["{", "null", '{"action":"startGame"}', Buffer.from([255])]) client.socket.send(bad);
    await client.start("single").first();
    await client.turn("sideways").start("multi").first();
    assert.ok(client.frames.every(({ status, players }) => status === "active" && players[0].body[0].y > 1));
  });

  it("stores the real score once, and confirms any that the game reached", async () => {
    const cy = await signUp(server, "Cy");
    const client = await playForOneFood(cy);
    const [{ score, body }] = (await client.turn("left").over()).players;
    assert.equal(body.length, 1 + score / 100);
    assert.ok(body[0].y > body[1].y, "the head comes first");
    const post = async (score) =>
      (await call(server, "POST", "scores", { user: cy, body: { score, userID: cy.id } })).status;
    assert.deepEqual([await post(score), await post(score - 100), await post(score + 100)], [200, 200, 400]);
    assert.deepEqual(await scoresOf(server, cy), [score]);
    const [best, ...others] = await (await call(server, "GET", "scores/?top=1")).json();
    assert.deepEqual([best, others], [{ score, userID: cy.id, userName: "Cy", created: best.created }, []]);
    const [round] = await (await fetch(`${server.url}/api/rounds?game=snake`, { headers: AS_ADMIN })).json();
    assert.doesNotMatch(JSON.stringify(round), /Cy/);
  });

  it("makes a guest of a socket whose token has been signed out", async () => {
    const user = await signIn(server, "Ada");
    const client = await connect(user);
    await call(server, "DELETE", "sessions", { user });
    assert.deepEqual(idsIn(await client.start("multi").first()), ["guest"]);
  });

  it("pairs the first who still waits with the next other account", async () => {
    const [gone, first, twin, second] = [
      await connect(ada),
      await connect(ada),
      await connect(ada),
      await connect(ben),
    ];
    for (const client of [gone, first, twin]) await client.start("multi").heard();
    gone.socket.close();
    await until(() => gone.socket.readyState === gone.socket.CLOSED);
    const { players } = await second.start("multi").first();
    assert.deepEqual(
      players.map(({ userID, direction, body }) => [userID, direction, body[0]]),
      [
        [`${ada.id}`, "down", { x: 0, y: 1 }],
        [`${ben.id}`, "up", { x: 39, y: 38 }],
      ],
    );
    assert.deepEqual((await first.first()).players, players);
    assert.deepEqual(twin.frames, []);
    assert.deepEqual(idsIn(await twin.start("single").first()), [`${ada.id}`]);
  });

  it("names whoever crashes or leaves as the loser, in one last frame", async () => {
    const [crasher, winner] = await duel();
    assert.equal((await crasher.turn("left").over()).finalStatus, `${ada.id}`);
    const last = await winner.over();
    assert.deepEqual([winner.frames.at(-1), last.players[0].body.length > 0], [last, true]);
    const [stayer, leaver] = await duel();
    leaver.socket.terminate();
    assert.equal((await stayer.over()).finalStatus, `${ben.id}`);
    assert.equal(winner.frames.filter(({ status }) => status === "over").length, 1);
  });

  it("calls it a tie if both crash", async () => {
    const [first] = await duel();
    const [{ state }] = await rooms();
    for (const snake of state.snakes.values())
      snake.direction = snake.direction === "down" ? "left" : "right";
    assert.equal((await first.over()).finalStatus, "tie");
  });

  it("keeps a player waiting while the server is full", async () => {
    const [one, two, three] = [await connect(), await connect(), await connect()];
    await Promise.all([one, two].map((client) => client.start("single").first()));
    await three.start("single").heard();
    await one.turn("left").over();
    assert.equal((await three.first()).status, "active");
  });

  it("ends a running game when the server stops, and keeps its score, though the store is slow", async () => {
    const { saveScore } = Contestant.prototype;
    mock.method(Contestant.prototype, "saveScore", function (frame) {
      return saveScore
        .call(this, frame)
        .then(() => until(() => client.socket.readyState === WebSocket.CLOSED));
    });
    const dee = await signUp(server, "Dee");
    const client = await playForOneFood(dee);
    await server.stop();
    const [{ score }] = (await client.over()).players;
    server = await startTestServer(server.settings);
    assert.deepEqual(await scoresOf(server, dee), [score]);
    for (const room of await rooms()) await room.disconnect();
  });
});
