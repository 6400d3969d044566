import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { pino } from "pino";
import { Cluster } from "../../src/matchmaking/Cluster.ts";
import { checkSettings } from "../../src/settings/checkSettings.ts";
import { Link } from "../store/Link.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { queryPostgres, startPostgres } from "../support/postgres.ts";
import { describeWith, findProgram, freePort } from "../support/programs.ts";
import { startRedis } from "../support/redis.ts";
import { scratchFolder, spawnServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const SILENCE_MS = 1000;

describeWith(["redis", "postgres", "openssl"], "the connection to Redis", function () {
  this.timeout(60_000);
  const undoings = [];
  let logged;
  beforeEach(() => (logged = []));
  afterEach(async () => {
    for (const undo of undoings.splice(0).toReversed()) await undo();
  });

  async function started(starting) {
    const part = await starting;
    undoings.push(() => part.close());
    return part;
  }
  function joinCluster(url) {
    const { redisUrl } = checkSettings({
      redisUrl: url,
      databaseUrl: "postgres://unused",
      publicAddress: "a",
    });
    const log = pino({}, { write: (line) => logged.push(JSON.parse(line).msg) });
    return started(Cluster.connect(redisUrl, {}, log, SILENCE_MS));
  }

  for (const [index, use] of ["commands", "subscriptions"].entries()) {
    it(`is reported and replaced when the one for ${use} goes silent`, async () => {
      const redis = await started(startRedis());
      const relayed = [];
      const relay = createServer((client) => {
        const upstream = connect(redis.port, "127.0.0.1");
        relayed.push(client.pipe(upstream).pipe(client));
        for (const socket of [client, upstream]) socket.on("error", () => undefined).unref();
      }).unref();
      await once(relay.listen(0, "127.0.0.1"), "listening");
      const cluster = await joinCluster(`redis://127.0.0.1:${relay.address().port}`);
      const heard = [];
      await cluster.presence.subscribe("topic", (message) => heard.push(message));
      await until(() => relayed.length === 2);

      relayed[index].unpipe().resume();
      await until(() => !cluster.health().ok, "the silence to be noticed");
      await until(() => cluster.health().ok, "a new connection");
      await until(async () => (await cluster.presence.publish("topic", "hello"), heard.length > 0));
      assert.deepEqual(logged.slice(0, 2), ["Redis is out of reach; running rounds go on", "Redis is back"]);
    });
  }

  it("does not keep a server from saving and exiting with 0 while it is silent", async () => {
    const [redis, postgres] = await Promise.all([started(startRedis()), started(startPostgres())]);
    const [link, databaseUrl] = await Promise.all([Link.to(redis.url), postgres.newDatabase()]);
    const port = await freePort();
    const own = { PORT: `${port}`, PUBLIC_ADDRESS: `127.0.0.1:${port}` };
    const server = await spawnServer({ ...own, REDIS_URL: link.url, DATABASE_URL: databaseUrl });
    undoings.push(server.kill);
    const { code } = await RoomClient.create(server);
    link.silent = true;
    await RoomClient.join(server, code, { userId: "Ada" });

    assert.equal(await server.stop(), 0);
    const [{ snapshot, run_id }] = await queryPostgres(databaseUrl, "TABLE hippo_sessions");
    assert.deepEqual([snapshot.includes('"Ada"'), run_id], [true, null]);
  });

  it("takes a password with a bare %", async () => {
    const redis = await started(startRedis((port) => ["--port", `${port}`, "--requirepass", "100%be cret%"]));
    await joinCluster(`redis://:100%be cret%@127.0.0.1:${redis.port}`);
    await assert.rejects(
      joinCluster(`redis://:wrong%cret@127.0.0.1:${redis.port}`),
      ({ message }) => /REDIS_URL: WRONGPASS/.test(message) && !message.includes("cret"),
    );
  });

  it("trusts a self-signed certificate only when the URL says so", async () => {
    const folder = scratchFolder();
    const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost";
    execFileSync(findProgram("openssl"), [...request.split(" "), "-keyout", key, "-out", cert], {
      stdio: "pipe",
    });
    const tls = ["--tls-cert-file", cert, "--tls-key-file", key, "--tls-auth-clients", "no"];
    const { port } = await started(startRedis((port) => ["--port", "0", "--tls-port", `${port}`, ...tls]));
    const url = `rediss://127.0.0.1:${port}`;

    await assert.rejects(joinCluster(url), /self.signed certificate; add \?sslrootcert=FILE/);
    await assert.rejects(joinCluster(`${url}?sslrootcert=${cert}`), /does not match certificate/);
    await assert.rejects(joinCluster(`${url}?sslrootcert=missing.pem`), /REDIS_URL.*missing\.pem/);
    await assert.rejects(joinCluster(`${url}?sslmode=yes`), /sslmode must be one of/);
    await joinCluster(`${url}?sslmode=verify-ca&sslrootcert=${cert}`);
    await joinCluster(`${url}?sslmode=require`);
    const { presence } = await joinCluster(
      `rediss://localhost:${port}?sslmode=verify-full&sslrootcert=${cert}`,
    );
    await until(() => presence.connections.every(({ status }) => status === "ready"));
  });
});
