import assert from "node:assert/strict";
import { once } from "node:events";
import { Router } from "express";
import pino from "pino";
import { createApp, type AppParts } from "../../src/http/createApp.ts";
import { Metrics } from "../../src/http/Metrics.ts";
import { MAX_CHECKS_AT_ONCE } from "../../src/http/signIn/bearer.ts";
import { until } from "../support/until.ts";
import { PASSWORD, request } from "./request.ts";

// States that a whole server passes through too quickly, or only on another network.
describe("the HTTP app, given its parts", () => {
  let listener;
  afterEach(() => once(listener.close(), "close"));

  async function serve(parts: Partial<AppParts>) {
    const app = createApp({
      log: pino({ level: "silent" }),
      adminPassword: PASSWORD,
      metrics: new Metrics(() => assert.fail("nobody scrapes")),
      sessionRoutes: Router(),
      dialectRoutes: Router(),
      accountRoutes: () => Router(),
      games: {},
      addressOf: ({ headers }) => String(headers.from),
      ...parts,
    } as AppParts);
    await once((listener = app.listen(0, "127.0.0.1")), "listening");
    return listener.address();
  }

  it("answers 503 at /healthz while the server stops", async () => {
    const server = await serve({ health: () => ({ stopping: true, dependencies: {} }) });
    const { status, json } = await request(server, "/healthz");
    assert.deepEqual([status, json.status], [503, "stopping"]);
  });

  it("logs a failed request by its route, since its path may hold a name or a link", async () => {
    const logged = [];
    const away = () => Promise.reject(new Error("away"));
    const server = await serve({
      log: pino({ level: "debug" }, { write: (line) => logged.push(JSON.parse(line).path) }),
      classes: { progress: away, followLink: away },
    });
    const headers = { authorization: "Bearer the-key-of-a-class-of-ours" };
    for (const path of ["/api/class/children/Mia", "/api/class-link/secret"]) {
      assert.equal((await request(server, path, { headers })).status, 503);
    }
    assert.deepEqual(logged, ["/class/children/:name", "/class-link/:token"]);
  });

  it("tells the server's other addresses only to a client on loopback", async () => {
    const addresses = ["http://192.168.1.20:4000"];
    const server = await serve({ addresses: () => addresses });
    const told = async (from: string) =>
      (await request(server, "/api/addresses", { headers: { from } })).json.addresses;
    for (const from of ["127.0.0.1", "::1", "::ffff:127.0.0.1"])
      assert.deepEqual(await told(from), addresses);
    for (const from of ["192.168.1.127", "fe80::1", "::1:1"]) assert.deepEqual(await told(from), []);
  });

  it("lets the page reach the sockets of other processes in a cluster", async () => {
    const { headers } = await request(await serve({ clustered: true }), "/nowhere");
    assert.match(String(headers["content-security-policy"]), /connect-src 'self' ws: wss:;/);
  });

  it("logs a fault of its own, and tells the client nothing of it", async () => {
    let logged = "";
    const server = await serve({
      log: pino({}, { write: (line) => (logged += line) }),
      health: () => assert.fail("an inner detail"),
    });
    const { status, json, text } = await request(server, "/healthz");
    assert.deepEqual([status, json.code], [500, "SERVER_ERROR"]);
    assert.doesNotMatch(text, /inner detail|\.ts/);
    assert.match(logged, /an inner detail/);
  });

  it("puts a bounded number of one address's seat tokens before a slow database", async () => {
    const slow = Promise.withResolvers<boolean>();
    let checks = 0;
    const server = await serve({ history: { isHostOf: () => (checks++, slow.promise) } as never });
    const ask = async (from: string) =>
      (await request(server, "/api/rounds/x", { headers: { from, authorization: "Bearer made-up" } })).status;

    const waiting = [ask("other school"), ...Array.from({ length: MAX_CHECKS_AT_ONCE }, () => ask("school"))];
    await until(() => checks === waiting.length, "every check to begin");
    assert.equal(await ask("school"), 429);
    slow.resolve(false);
    assert.deepEqual(new Set(await Promise.all(waiting)), new Set([403]));
    assert.equal(await ask("school"), 403);
  });
});
