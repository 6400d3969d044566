import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { queryPostgres } from "../../support/postgres.ts";
import { onPostgres } from "../databases.ts";
import { FakeRoom } from "../FakeRoom.ts";

const NAMES = ["Łucja", "Zoë", "ليلى 🦛", "a\x1a41;"];

onPostgres("A database that is not UTF-8", (given) => {
  async function databaseIn(encoding: string): Promise<string> {
    const url = given.database.databaseUrl!;
    const name = `${url.split("/").at(-1)}_other`;
    await queryPostgres(url, `CREATE DATABASE ${name} ENCODING '${encoding}' TEMPLATE template0`);
    return `${url}_other`;
  }

  it("is refused when new, with a cure that works", async () => {
    const url = await databaseIn("LATIN1");
    const { message } = await given.database.open({}, url).then(assert.fail, (error) => error);
    const [, cure] = /^The database at DATABASE_URL is LATIN1, not UTF-8\..*: (CREATE .*)$/.exec(message);
    assert.deepEqual(await queryPostgres(url, "SELECT FROM pg_tables WHERE tablename LIKE 'hippo%'"), []);
    await queryPostgres(url, cure);
    await given.database.open({}, url.replace(/\w+$/, "hippo"));
  });

  for (const encoding of ["LATIN1", "EUC_JP", "SQL_ASCII"]) {
    it(`opens with a warning if it is in use, and loses no round, in ${encoding}`, async () => {
      const url = await databaseIn(encoding);
      await queryPostgres(url, readFileSync(join(import.meta.dirname, "../old-backend.sql"), "utf8"));
      const store = await given.database.open({}, url);
      assert.match(given.database.logged.join(), new RegExp(`"level":40.*is ${encoding}, not UTF-8`));

      const room = await FakeRoom.claim(store);
      room.note = NAMES.join();
      const players = NAMES.map((userId) => ({ userId, role: "Hippo Player", color: null, bot: false }));
      const id = room.start(players);
      room.log({ type: "catch", userId: "Łucja", correct: true });
      room.end(
        NAMES.map((name, points) => [name, points]),
        { players },
      );
      await room.recorder.release();

      assert.deepEqual((await store.history.round(id)).players, players);
      const [{ snapshot }] = await store.sessions.adoptAll();
      assert.deepEqual([snapshot.note, store.health().droppedWrites], [NAMES.join(), 0]);
      // What the database can hold is stored as earlier releases stored it.
      assert.equal((await queryPostgres(url, "SELECT FROM hippo_scores WHERE user_id = 'Zoë'")).length, 1);
    });
  }
});
