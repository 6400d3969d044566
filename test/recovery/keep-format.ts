// Keeps what this version stores as a format that later ones must open: tsx test/recovery/keep-format.ts NUMBER
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TestDatabase } from "../store/TestDatabase.ts";
import { postgresProgram, startPostgres } from "../support/postgres.ts";
import { spawnServer } from "../support/server.ts";
import { Classroom } from "./Classroom.ts";
import { filesOf, FORMATS, survey } from "./storedFormats.ts";

const format = process.argv[2] ?? "";
if (!/^\d+$/.test(format)) throw new Error("Give the number of the new format");
// This fails for a format that exists: a released one is never written again.
mkdirSync(join(FORMATS, format));

/** Plain statements alone, so that any version of PostgreSQL reads them without psql. */
function dump(databaseUrl: string): string {
  const flags = ["--inserts", "--no-owner", "--no-privileges", databaseUrl];
  const lines = execFileSync(postgresProgram("pg_dump"), flags, { encoding: "utf8" }).split("\n");
  return `${lines.filter((line) => !/^(--|\\|SET |$)/.test(line)).join("\n")}\n`;
}

async function keep(database: TestDatabase): Promise<void> {
  const first = await spawnServer(database.env);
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

  const files = filesOf(format, database);
  if (database.databaseUrl) writeFileSync(files.data, dump(database.databaseUrl));
  else copyFileSync(database.file, files.data);

  const second = await spawnServer(database.env);
  writeFileSync(files.served, JSON.stringify((await survey(second, classroom.code)).served));
  await second.stop();
  await database.remove();
}

const postgres = await startPostgres();
await Promise.all([keep(new TestDatabase()), keep(new TestDatabase(await postgres.newDatabase()))]);
await postgres.close();
execFileSync(process.execPath, ["node_modules/prettier/bin/prettier.cjs", "--write", join(FORMATS, format)]);
