import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { startPostgres } from "../support/postgres.ts";
import { describeWith, freePort } from "../support/programs.ts";
import { startRedis } from "../support/redis.ts";
import { spawnServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const as = (userId, role) => ({
  userId,
  role,
  seatToken: userId.padEnd(22, "_"),
  talkerKey: userId.padEnd(22, "-"),
});

describeWith(["postgres", "redis"], "a class on two processes", function () {
  this.timeout(120_000);
  let postgres, redis, owner, other;
  before(async () => {
    [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
    const shared = { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url };
    const start = (port) => spawnServer({ ...shared, PORT: `${port}`, PUBLIC_ADDRESS: `127.0.0.1:${port}` });
    owner = await start(await freePort());
    other = await start(await freePort());
  });
  after(async () => {
    await Promise.all([owner.kill(), other.kill()]);
    await Promise.all([postgres.close(), redis.close()]);
  });

  it("speaks and switches its game through either, and keeps its line and pins when one is killed", async () => {
    const TEACHER = as("Teacher", "Presenter");
    let teacher = await RoomClient.create(owner, TEACHER);
    const { code } = teacher;
    const voice = await RoomClient.join(other, code, as("Voice", "AAC User"));
    const said = await fetch(`${other.url}/api/say/${as("Voice").talkerKey}?text=pear`);
    assert.deepEqual(
      [await said.json(), (await voice.next("FOOD_PICKED")).foodId],
      [{ matched: true }, "pear"],
    );

    teacher.send("PIN_SEAT", { targetUserId: "Voice", pinned: true });
    teacher.send("SWITCH_GAME", { game: "snake" });
    await until(() => teacher.leaveCode);
    teacher = await RoomClient.join(other, code, TEACHER);
    const ada = await RoomClient.join(other, code, as("Ada", "Spectator"));
    ada.send("JOIN_LINE", { role: "Player" });
    await until(() => teacher.state.line.length === 1);
    // A report is answered only once all before it has been saved.
    teacher.send("START_GAME");
    const id = await until(() => teacher.state.round.id);
    const headers = { authorization: `Bearer ${TEACHER.seatToken}` };
    assert.equal((await fetch(`${owner.url}/api/rounds/${id}`, { headers })).status, 200);

    await owner.kill();
    const { state } = await RoomClient.join(other, code, TEACHER);
    assert.deepEqual(
      [state.game, state.line[0].userId, state.players.get("Voice").pinned],
      ["snake", "Ada", true],
    );
  });
});
