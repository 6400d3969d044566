import assert from "node:assert/strict";
import { RoomClient } from "../../support/colyseus-client.ts";
import { JsonClient } from "../../support/json-client.ts";
import { spawnServer, startTestServer } from "../../support/server.ts";
import { until } from "../../support/until.ts";
import { onPostgres } from "../databases.ts";
import { Link } from "../Link.ts";

onPostgres("A lone server", (given) => {
  let server;
  afterEach(() => server.stop());

  it("shows a dropped write in its health", async () => {
    server = await startTestServer({ databaseUrl: given.database.databaseUrl });
    await given.database.query("ALTER TABLE hippo_sessions ADD CHECK (snapshot NOT LIKE '%Ada%')");
    const health = async () => (await fetch(`${server.url}/healthz`)).json();
    await RoomClient.create(server, { userId: "Ada", role: "Presenter" });
    await until(async () => (await health()).dependencies.database.droppedWrites > 0);
    const { status, dependencies } = await health();
    assert.equal(status, "degraded");
    assert.match(dependencies.database.problem, /dropped/);
  });

  it("takes a password with a bare %", async () => {
    const { host, pathname } = new URL(given.database.databaseUrl);
    await given.database.query("CREATE ROLE percent SUPERUSER LOGIN PASSWORD '100%beef%ab'");
    server = await startTestServer({ databaseUrl: `postgres://percent:100%beef%ab@${host}${pathname}` });
    assert.equal((await (await fetch(`${server.url}/healthz`)).json()).status, "ok");
  });

  it("lets a JSON client wait for the lease of a killed one whose connections linger", async function () {
    this.timeout(60_000);
    const link = await Link.to(given.database.databaseUrl);
    const killed = await spawnServer({ DATABASE_URL: link.url });
    const { sessionId } = await JsonClient.present(killed);
    await until(async () =>
      (await given.database.query("TABLE hippo_sessions"))[0].snapshot?.includes("presenter"),
    );
    link.silent = true;
    await killed.kill();

    server = await startTestServer({ databaseUrl: given.database.databaseUrl });
    const back = await JsonClient.connect(server);
    back.send("PLAYER_JOIN", { sessionId, userId: "presenter", role: "Presenter" });
    await until(() => back.frames.length > 0);
    link.mend();
    assert.deepEqual(back.errors, []);
  });
});
