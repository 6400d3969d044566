import assert from "node:assert/strict";
import { queryPostgres, startPostgres } from "../../../support/postgres.ts";
import { describeWith, freePort } from "../../../support/programs.ts";
import { startRedis } from "../../../support/redis.ts";
import { spawnServer } from "../../../support/server.ts";
import { call, RetroClient, scoresOf, signUp } from "./RetroClient.ts";

describeWith(["postgres", "redis"], "Retro Snake on two processes", function () {
  this.timeout(90_000);
  let postgres, redis, withLobby, other, ada, ben;

  before(async () => {
    [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
    const shared = { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url, RETRO_SNAKE: "on" };
    const start = (port) => spawnServer({ ...shared, PORT: `${port}`, PUBLIC_ADDRESS: `127.0.0.1:${port}` });
    const servers = [await start(await freePort()), await start(await freePort())];
    const [first] = await queryPostgres(
      shared.DATABASE_URL,
      'SELECT public_address FROM hippo_processes ORDER BY process_id COLLATE "C"',
    );
    [withLobby, other] = servers[0].url.endsWith(first.public_address) ? servers : servers.reverse();
    [ada, ben] = [await signUp(withLobby, "Ada"), await signUp(other, "Ben")];
  });
  after(async () => {
    await Promise.all([withLobby?.kill(), other?.kill()]);
    await Promise.all([postgres.close(), redis.close()]);
  });

  async function duel(adasServer, bensServer) {
    const pair = [await RetroClient.connect(adasServer, ada), await RetroClient.connect(bensServer, ben)];
    await Promise.all(pair.map((client) => client.start("multi").first()));
    return pair;
  }

  it("pairs players who came through different processes, and lists their scores on both", async () => {
    const [relayed, local] = await duel(other, withLobby);
    const { direction } = relayed.frames[0].players.find(({ userID }) => userID === `${ada.id}`);
    const last = await relayed.turn(direction === "down" ? "left" : "right").over();
    assert.equal(last.finalStatus, `${ada.id}`);
    assert.deepEqual(await local.over(), last);
    assert.equal((await scoresOf(other, ben)).length, 1);
    const body = { score: 0, userID: ada.id };
    assert.equal((await call(other, "POST", "scores", { user: ada, body })).status, 200);

    await Promise.all([relayed, local].map((client) => client.start("multi").first()));
    relayed.socket.terminate();
    assert.equal((await local.over()).finalStatus, `${ada.id}`);
  });

  it("ends a game whose process is killed, keeps its scores, and pairs the next players", async () => {
    const pair = await duel(other, other);
    const gamesBefore = (await scoresOf(other, ada)).length;
    await withLobby.kill();
    for (const client of pair) assert.equal((await client.over()).finalStatus, "tie");
    assert.equal((await scoresOf(other, ada)).length, gamesBefore + 1);
    const [frame] = await Promise.all(pair.map((client) => client.start("multi").first()));
    assert.equal(frame.players.length, 2);
  });
});
