import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { SCHEMA } from "../../src/store/database/schema.ts";
import { onBothDatabases } from "../store/databases.ts";
import { startTestServer } from "../support/server.ts";
import { askAsAdmin, TEACHER } from "./Classroom.ts";
import { assertAccountWorks, assertLessonGoesOn, surveySchool } from "./schoolDay.ts";
import { filesOf, FORMATS, loadFormat, survey, tiesByName } from "./storedFormats.ts";

const formats = readdirSync(FORMATS).sort((a, b) => Number(a) - Number(b));
/** A server that stops cleanly leaves these empty. */
const BOOKKEEPING = ["hippo_processes", "hippo_write_marks"];

onBothDatabases("A database that a release has written", (given) => {
  let server;
  afterEach(() => server?.stop());

  /** Starts a server on the format. Resolves to what a server told of it when it was new. */
  async function open(format) {
    const { dataDir, databaseUrl } = given.database;
    await loadFormat(format, given.database);
    server = await startTestServer({ dataDir, databaseUrl, retroSnake: "on" });
    return JSON.parse(readFileSync(filesOf(format, given.database).served, "utf8"));
  }

  for (const format of formats) {
    it(`opens whole in format ${format}, and its open round plays to the end`, async () => {
      const { school, ...expected } = await open(format);

      const { classroom, served } = await survey(server, expected.code);
      // A later release may tell more, never less.
      assert.partialDeepStrictEqual(served, { ...expected, scores: tiesByName(expected.scores) });

      const authorization = `Bearer ${TEACHER.seatToken}`;
      const report = await fetch(`${server.url}/api/rounds/${expected.rounds[0].id}`, {
        headers: { authorization },
      });
      assert.equal((await report.json()).game, "hippo");

      await classroom.seatChildren(server);
      const { roundId } = await classroom.teacher.next("GAME_OVER");
      const [newest] = (await askAsAdmin(server, "/api/rounds")).filter(({ id }) => id === roundId);
      assert.deepEqual([newest.id, newest.scores], [expected.open.state.round.id, classroom.teacher.scores]);
    });
  }

  // Format 1 is from before there were classes, accounts and other games.
  for (const format of formats.slice(1)) {
    it(`keeps a school's rounds, class, pictures and accounts in format ${format}, and each game plays on`, async () => {
      const { day, ...expected } = (await open(format)).school;
      const { groups, served } = await surveySchool(server, day);
      assert.partialDeepStrictEqual(served, expected);
      await assertAccountWorks(server, day.account);
      await Promise.all(groups.map((group) => assertLessonGoesOn(server, group)));
    });
  }

  it("has a row for every table of today in the newest format", async () => {
    await loadFormat(formats.at(-1)!, given.database);
    const tables = SCHEMA.entities.map(({ options }) => options.tableName!);
    for (const table of tables.filter((name) => !BOOKKEEPING.includes(name)))
      assert.equal((await given.database.query(`SELECT 1 FROM ${table} LIMIT 1`)).length, 1, table);
  });
});
