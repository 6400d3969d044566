import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { onBothDatabases } from "../store/databases.ts";
import { startTestServer } from "../support/server.ts";
import { askAsAdmin, TEACHER } from "./Classroom.ts";
import { filesOf, FORMATS, loadFormat, survey } from "./storedFormats.ts";

onBothDatabases("A database that a release has written", (given) => {
  let server;
  afterEach(() => server?.stop());

  for (const format of readdirSync(FORMATS)) {
    it(`opens whole in format ${format}, and its open round plays to the end`, async () => {
      const { dataDir, databaseUrl } = given.database;
      const expected = JSON.parse(readFileSync(filesOf(format, given.database).served, "utf8"));
      await loadFormat(format, given.database);
      server = await startTestServer({ dataDir, databaseUrl });

      const { classroom, served } = await survey(server, expected.code);
      // A later release may tell more, never less.
      assert.partialDeepStrictEqual(served, expected);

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
});
