// `npm run keep-format -- NUMBER` keeps what this version stores, as a format that later ones must open.
// With `--again` it replaces that format, which is right only until the format is released.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { TestDatabase } from "../store/TestDatabase.ts";
import { postgresProgram, startPostgres } from "../support/postgres.ts";
import { spawnServer } from "../support/server.ts";
import { Classroom } from "./Classroom.ts";
import { playSchoolDay, surveySchool } from "./schoolDay.ts";
import { filesOf, FORMATS, survey } from "./storedFormats.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { again: { type: "boolean" } },
});
const [format = ""] = positionals;
if (!/^\d+$/.test(format)) throw new Error("Give the number of the new format");
const folder = join(FORMATS, format);
if (existsSync(folder) && !values.again)
  throw new Error(`Format ${format} exists. A released one must stay as it is`);
mkdirSync(folder, { recursive: true });

/** Plain statements alone, so that any version of PostgreSQL reads them without psql. */
function dump(databaseUrl: string): string {
  const flags = ["--inserts", "--no-owner", "--no-privileges", databaseUrl];
  const lines = execFileSync(postgresProgram("pg_dump"), flags, { encoding: "utf8" }).split("\n");
  return `${lines.filter((line) => !/^(--|\\|SET |$)/.test(line)).join("\n")}\n`;
}

async function keep(database: TestDatabase): Promise<void> {
  const env = { ...database.env, RETRO_SNAKE: "on" };
  const first = await spawnServer(env);
  const day = await playSchoolDay(first);
  const classroom = await Classroom.open(first, 5);
  await classroom.pick("apple", "grow");
  await classroom.start();
  await classroom.teacher.next("GAME_OVER");
  await classroom.pick("leek");
  await classroom.pick("pizza", "freeze");
  await classroom.start();
  await classroom.playUntil(4300);
  await classroom.pick("donut", "burn");
  await first.stop();
  // A token lasts 30 days, and the format is kept for good.
  await database.query("UPDATE hippo_account_tokens SET expires_at = '9999-01-01T00:00:00.000Z'");

  const files = filesOf(format, database);
  if (database.databaseUrl) writeFileSync(files.data, dump(database.databaseUrl));
  else copyFileSync(database.file, files.data);

  const second = await spawnServer(env);
  const school = { day, ...(await surveySchool(second, day)).served };
  const { served } = await survey(second, classroom.code);
  writeFileSync(files.served, JSON.stringify({ ...served, school }));
  await second.stop();
  await database.remove();
}

const postgres = await startPostgres();
await Promise.all([keep(new TestDatabase()), keep(new TestDatabase(await postgres.newDatabase()))]);
await postgres.close();
execFileSync(process.execPath, ["node_modules/prettier/bin/prettier.cjs", "--write", folder]);
