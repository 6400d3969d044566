import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { DataSource } from "typeorm";
import { postgresOptions } from "../../../src/store/database/postgres.ts";
import { GUARDED_MIGRATIONS } from "../../../src/store/database/revertGuard.ts";
import { sqliteOptions } from "../../../src/store/database/sqlite.ts";
import { onBothDatabases, onSqlite } from "../databases.ts";
import { FakeRoom } from "../FakeRoom.ts";

onBothDatabases("migration:revert", (given) => {
  /** Reverts until it is refused, and gives the refusal. Without a transaction, as `--transaction none` would. */
  async function revertAll(): Promise<string | undefined> {
    const { databaseUrl, dataDir } = given.database;
    const options = databaseUrl ? postgresOptions({ connectionString: databaseUrl }) : sqliteOptions(dataDir);
    const source = await new DataSource({ ...options, migrations: GUARDED_MIGRATIONS }).initialize();
    try {
      for (let left = GUARDED_MIGRATIONS.length; left > 0; left--)
        await source.undoLastMigration({ transaction: "none" });
    } catch (error) {
      return error.message;
    } finally {
      await source.destroy();
    }
  }

  it("undoes every migration of a database that holds nothing", async () => {
    await (await given.database.open()).close();
    assert.equal(await revertAll(), undefined);
    assert.deepEqual(await given.database.query("SELECT * FROM hippo_migrations"), []);
  });

  for (const [game, lost] of [
    ["hippo", /CreateTables.* hippo_rounds/],
    ["tag", /AddGames.* hippo_rounds\.game/],
  ]) {
    it(`is refused at the migration that would lose a round of ${game}, which then opens whole`, async () => {
      const store = await given.database.open();
      const room = await FakeRoom.claim(store, "ABCDE", game);
      const id = room.play();
      room.recorder.close();
      const round = await store.history.round(id);
      await store.close();

      assert.match(await revertAll(), lost);
      assert.deepEqual(await (await given.database.open()).history.round(id), round);
    });
  }
});

onSqlite("TypeORM's command line", (given) => {
  it("has the guard on migration:revert", async () => {
    const store = await given.database.open();
    (await FakeRoom.claim(store)).play();
    await store.close();
    await given.database.query("DELETE FROM hippo_migrations WHERE name NOT LIKE 'CreateTables%'");
    const command = "--import tsx node_modules/typeorm/cli.js -d ormconfig.ts migration:revert".split(" ");
    const env = { ...process.env, ...given.database.env };
    await assert.rejects(promisify(execFile)(process.execPath, command, { env }), /Refused: reverting/);
    assert.equal((await given.database.query("SELECT * FROM hippo_rounds")).length, 1);
  });
});
