import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { pino } from "pino";
import { StartError } from "../../src/StartError.ts";
import { explainSqliteFailure } from "../../src/store/database/sqliteFile.ts";
import { openStore } from "../../src/store/openStore.ts";
import { POSTGRES_PASSWORD, queryPostgres, startPostgres, type TestPostgres } from "../support/postgres.ts";
import { describeWith, freePort } from "../support/programs.ts";
import { onBothDatabases, onPostgres, onSqlite } from "./databases.ts";
import { FakeRoom } from "./FakeRoom.ts";
import { TEST_GAMES, TestDatabase } from "./TestDatabase.ts";

const run = promisify(execFile);
const FROM_THE_FUTURE =
  "INSERT INTO hippo_migrations (timestamp, name) VALUES (1900000000000, 'Later1900000000000')";

function refused(opening: Promise<unknown>, cause: RegExp): Promise<void> {
  return assert.rejects(opening, (error) => {
    assert.ok(error instanceof StartError, String(error));
    assert.match(error.message, cause);
    assert.doesNotMatch(error.message, /\n|secret/);
    return true;
  });
}

onBothDatabases("TypeORM's command line", (given) => {
  it("finds through ormconfig.ts that the migrations made what the entities describe", async () => {
    await (await given.database.open()).close();
    const { stdout } = await run(
      process.execPath,
      ["--import", "tsx", "node_modules/typeorm/cli.js", "-d", "ormconfig.ts", "schema:log"],
      { env: { ...process.env, ...given.database.env } },
    );
    assert.match(stdout, /Your schema is up to date/);
  });
});

onSqlite("Opening the store", (given) => {
  async function refusedUntouched(cause: RegExp): Promise<void> {
    const before = readFileSync(given.database.file);
    await refused(given.database.open(), cause);
    assert.ok(readFileSync(given.database.file).equals(before));
  }

  it("refuses a second server on the same file, and only while the first runs", async () => {
    const first = await given.database.open();
    await refused(given.database.open(), /Another server is using .*hippo\.sqlite/);
    await FakeRoom.claim(first);
    await first.close();
    assert.equal((await (await given.database.open()).sessions.adoptAll()).length, 1);
  });

  const damages: Record<string, (bytes: Buffer) => Buffer> = {
    "is no database": () => Buffer.from("name,score\n".repeat(100)),
    "is cut short": (bytes) => bytes.subarray(0, bytes.length / 2),
    "has a page overwritten": (bytes) => bytes.fill(0xab, bytes.length - 4096),
  };
  for (const [what, damage] of Object.entries(damages)) {
    it(`refuses a file that ${what}, and leaves it as it is`, async () => {
      await (await given.database.open()).close();
      writeFileSync(given.database.file, damage(readFileSync(given.database.file)));
      await refusedUntouched(/hippo\.sqlite is damaged/);
    });
  }

  it("refuses a newer release's file, and leaves it as it is", async () => {
    await (await given.database.open()).close();
    await given.database.query(FROM_THE_FUTURE);
    await refusedUntouched(/newer release.*Later1900000000000/);
  });

  it("names a DATA_DIR that cannot be written", async () => {
    writeFileSync(given.database.file, "");
    const process = { processId: "a", publicAddress: null, peerUrl: null };
    const opening = openStore({
      ...TEST_GAMES,
      dataDir: join(given.database.file, "data"),
      log: pino({ enabled: false }),
      process,
    });
    await refused(opening, /^DATA_DIR .* cannot be written/);
  });

  it("names a DATA_DIR that is full", () => {
    const error = Object.assign(new Error("database or disk is full"), { code: "SQLITE_FULL" });
    assert.match(explainSqliteFailure(error, "/data/hippo.sqlite"), /^DATA_DIR \/data is full/);
  });
});

onPostgres("Opening the store", (given) => {
  it("names what is wrong with a DATABASE_URL, and never its password", async () => {
    const url = given.database.databaseUrl!;
    const causes: [string, RegExp][] = [
      ["mysql://hippo:secret@127.0.0.1/hippo", /must look like postgres:/],
      ["postgres://hippo:1#secret@127.0.0.1/hippo", /percent-encoded/],
      ["postgres://hippo:1/secret@127.0.0.1/hippo", /percent-encoded/],
      ["postgres://hippo:1?secret@127.0.0.1/hippo", /percent-encoded/],
      [`postgres://hippo:secret@127.0.0.1:${await freePort()}/hippo`, /DATABASE_URL.*ECONNREFUSED/],
      [url.replace(POSTGRES_PASSWORD, "wrong-secret"), /password authentication failed/],
      [`${url}_missing`, /database ".*_missing" does not exist/],
      [`${url}?sslmode=require`, /does not support SSL/],
      [`${url}?sslmode=yes`, /sslmode .* must be one of/],
      [`${url}?sslmode=verify-full&sslrootcert=missing.pem`, /missing\.pem/],
    ];
    for (const [wrong, cause] of causes) await refused(given.database.open({}, wrong), cause);
  });

  it("refuses a newer release's database, and leaves it as it is", async () => {
    await (await given.database.open()).close();
    await given.database.query(`DELETE FROM hippo_migrations; ${FROM_THE_FUTURE}`);
    const rows = () => given.database.query("SELECT * FROM hippo_migrations, hippo_write_marks");
    const before = await rows();
    await refused(given.database.open(), /newer release/);
    assert.deepEqual(await rows(), before);
  });

  it("keeps the old backend's tables as they are, and carries its totals on", async () => {
    await given.database.query(readFileSync(join(import.meta.dirname, "old-backend.sql"), "utf8"));
    const oldRows = () =>
      Promise.all(
        ["sessions", "players", "game_statistics"].map((table) => given.database.query(`TABLE ${table}`)),
      );
    const before = await oldRows();
    const store = await given.database.open();
    assert.equal((await store.history.totals("hippo")).last_updated, "2025-07-01T12:00:00.000Z");
    const room = await FakeRoom.claim(store, "OLD01");
    room.play();
    room.recorder.close();

    const { last_updated, ...totals } = await store.history.totals("hippo");
    assert.deepEqual(totals, {
      total_sessions_played: 41,
      total_hippo_players: 121,
      total_aac_users: 39,
      total_correct_eats: 901,
      total_wrong_eats: 0,
      hippo_color_counts: { red: 71, brown: 50 },
      mode_counts: { Easy: 30, Hard: 1 },
      aac_food_counts: { apple: 12 },
      aac_verb_counts: {},
    });
    assert.ok(last_updated! > "2025-07-02");
    assert.deepEqual(await oldRows(), before);
  });
});

describeWith(["postgres", "openssl"], "A PostgreSQL with a self-signed certificate", () => {
  let postgres: TestPostgres;
  let database: TestDatabase;
  let url: string;
  const pem = (name: string) => join(database.dataDir, `${name}.pem`);

  before(async () => {
    database = new TestDatabase();
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost";
    await run("openssl", [...request.split(" "), "-keyout", pem("key"), "-out", pem("cert")]);
    postgres = await startPostgres({
      cert: readFileSync(pem("cert"), "utf8"),
      key: readFileSync(pem("key"), "utf8"),
    });
    url = await postgres.newDatabase();
  });
  after(async () => {
    await database.remove();
    await postgres.close();
  });

  async function isEncrypted(databaseUrl: string): Promise<boolean> {
    const store = await database.open({}, databaseUrl);
    const [connection] = await queryPostgres<{ ssl: boolean }>(
      url,
      `SELECT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)
       WHERE application_name = (SELECT 'hippo-server ' || run_id FROM hippo_processes)`,
    );
    await store.close();
    return connection!.ssl;
  }

  it("is reached over TLS unless sslmode is disable", async () => {
    assert.equal(await isEncrypted(url), true);
    assert.equal(await isEncrypted(`${url}?sslmode=require`), true);
    assert.equal(await isEncrypted(`${url}?sslmode=disable`), false);
  });

  it("passes verify-full only with its own root certificate and name", async () => {
    const verified = `${url}?sslmode=verify-full&sslrootcert=${pem("cert")}`;
    await refused(database.open({}, `${url}?sslmode=verify-full`), /self-signed certificate/);
    await refused(database.open({}, verified), /does not match certificate/);
    assert.equal(await isEncrypted(verified.replace("127.0.0.1", "localhost")), true);
  });
});
