import assert from "node:assert/strict";
import { POSTGRES_PASSWORD, startPostgres } from "../support/postgres.ts";
import { describeWith } from "../support/programs.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { asAdmin, PASSWORD, request } from "./request.ts";

describeWith(["postgres"], "the routes while PostgreSQL is away", function () {
  this.timeout(60_000);
  let postgres, server;
  before(async () => {
    postgres = await startPostgres();
    server = await startTestServer({ adminPassword: PASSWORD, databaseUrl: await postgres.newDatabase() });
  });
  after(async () => {
    await server?.stop();
    await postgres?.close();
  });

  it("answer 503 for history and 200 with the cause for health, until it is back", async () => {
    assert.equal((await request(server, "/healthz")).json.status, "ok");
    await postgres.stop();

    const answers = await Promise.all([
      ...["rounds", "rounds/x", "rounds/x/events", "scores", "stats"].map((path) =>
        asAdmin(server, `/api/${path}`),
      ),
      asAdmin(server, "/api/rounds/x", { method: "DELETE" }),
      request(server, "/api/rounds/x", { headers: { authorization: "Bearer token" } }),
    ]);
    for (const { status, json } of answers)
      assert.deepEqual([status, json.code], [503, "SERVER_UNAVAILABLE"]);

    const { status, json, text } = await request(server, "/healthz");
    assert.deepEqual([status, json.status, json.dependencies.database.ok], [200, "degraded", false]);
    assert.match(json.dependencies.database.problem, /\w/);
    assert.ok(!text.includes(POSTGRES_PASSWORD));

    await postgres.start();
    await until(async () => (await asAdmin(server, "/api/rounds")).status === 200, "the history to be back");
  });
});
