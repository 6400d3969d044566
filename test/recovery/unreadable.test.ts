import assert from "node:assert/strict";
import { onSqlite } from "../store/databases.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { startTestServer } from "../support/server.ts";
import { loadFormat } from "./storedFormats.ts";

const DAMAGES = {
  "is of a later format": [`json_set(snapshot, '$.format', 999)`, /cannot read it \(.*format/],
  "is cut short": ["substr(snapshot, 1, 200)", /cannot read it \(it is not JSON\)/],
};

onSqlite("A stored session whose snapshot", (given) => {
  let server;
  afterEach(() => server?.stop());

  for (const [what, [damaged, reason]] of Object.entries(DAMAGES)) {
    it(`${what} is refused with the reason on both protocols, and outlasts restarts`, async () => {
      const { database } = given;
      await loadFormat("1", database);
      await database.query(`UPDATE hippo_sessions SET snapshot = ${damaged}`);
      const stored = () =>
        database.query(`SELECT code, snapshot, ended_at, entry FROM hippo_sessions
          JOIN hippo_rounds ON id = round_id JOIN hippo_log_entries USING (round_id) ORDER BY seq`);
      const before = await stored();
      const [{ code }] = before;

      for (let start = 0; start < 2; start++) {
        server = await startTestServer({ dataDir: database.dataDir });
        await assert.rejects(RoomClient.join(server, code, { userId: "Ana", role: "Spectator" }), reason);
        const page = await JsonClient.connect(server);
        page.send("PLAYER_JOIN", { sessionId: code, userId: "Ben", role: "Spectator" });
        const refusal = await page.next("ERROR_MESSAGE");
        assert.equal(refusal.code, "SERVER_ERROR");
        assert.match(refusal.message, reason);
        await server.stop();
      }
      assert.deepEqual(await stored(), before);
    });
  }
});
