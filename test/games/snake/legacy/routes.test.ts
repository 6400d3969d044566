import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { AS_ADMIN, startTestServer } from "../../../support/server.ts";
import { call, ORIGIN, PASSWORD, RetroClient, scoresOf, signIn, signUp } from "./RetroClient.ts";

describe("Retro Snake's routes", function () {
  this.timeout(60_000);
  let server, ada;
  const logged = [];
  const status = async (...request) => (await call(server, ...request)).status;
  const asAdmin = (method, path) => fetch(`${server.url}/api/${path}`, { method, headers: AS_ADMIN });
  const form = (userName, password = PASSWORD, passwordConf = password) => ({
    body: { userName, password, passwordConf },
  });

  before(async () => {
    const log = pino({ level: "trace" }, { write: (line) => logged.push(line) });
    server = await startTestServer({ retroSnake: "on", log });
    ada = await signUp(server, "Ada");
  });
  after(() => server.stop());

  it("signs in by a name in any letter case, and signs out that one token", async () => {
    const again = await signIn(server, "ADA");
    assert.deepEqual([again.id, again.userID, again.userName], [ada.id, ada.id, "Ada"]);
    assert.equal(await (await call(server, "DELETE", "sessions/", { user: again })).text(), "signed out");
    assert.equal(await status("DELETE", "sessions", { user: again }), 403);
    assert.equal(await status("POST", "scores", { user: ada, body: { score: 0, userID: ada.id } }), 400);
  });

  it("names the cause of each refusal in plain text that the page may read", async () => {
    const wrong = /^The name or the password is wrong$/;
    for (const [expected, cause, ...request] of [
      [400, /userName/, "POST", "users", form(" ")],
      [400, /no spaces/, "POST", "users", form("two words")],
      [400, /something to see/, "POST", "users", form("\u3164")],
      [400, /at least 6/, "POST", "users", form("Ben", "🐍🐍🐍🐍🐍")],
      [400, /passwordConf/, "POST", "users", form("Ben", PASSWORD, "another one")],
      [409, /taken/, "POST", "users/", form("aDA")],
      [400, /^The body is not a JSON object$/, "POST", "users", { body: `{"password": ${PASSWORD}` }],
      [400, /body/, "POST", "sessions", {}],
      [415, /Content-Type/, "POST", "users", { body: "{}", headers: { "content-type": "text/plain" } }],
      [413, /at most/, "POST", "users", form("Ben", "x".repeat(20_000))],
      [401, wrong, "POST", "sessions", form("Ada", "not her password")],
      [401, wrong, "POST", "sessions", form("Nobody")],
      [401, wrong, "POST", "sessions", form("\0")],
      [403, /not signed in/, "DELETE", "sessions", {}],
      [401, /not signed in/, "POST", "scores", { body: { score: 0, userID: ada.id } }],
      [401, /your own/, "POST", "scores", { user: ada, body: { score: 0, userID: ada.id + 1 } }],
      [400, /score/, "POST", "scores", { user: ada, body: { score: "0", userID: ada.id } }],
      [400, /top/, "GET", "scores?top=0", {}],
      [400, /recent/, "GET", "scores/1?recent=1.5", {}],
      [400, /not both/, "GET", "scores/1?recent=1&top=1", {}],
      [400, /id/, "GET", "scores/99999999999", {}],
      [400, /decode/, "GET", "scores/%", {}],
      [405, /only POST/, "GET", "users", {}],
      [405, /only GET/, "DELETE", "scores/1", {}],
      [404, /no such route/, "GET", "elsewhere", {}],
    ]) {
      const response = await call(server, ...request);
      const headers = ["content-type", "access-control-allow-origin", "access-control-expose-headers"];
      assert.deepEqual(
        [request, response.status, ...headers.map((name) => response.headers.get(name))],
        [request, expected, "text/plain; charset=utf-8", ORIGIN, "Authorization"],
      );
      assert.match(await response.text(), cause);
    }
  });

  it("answers a preflight, and refuses an origin that is not allowed", async () => {
    const preflight = await call(server, "OPTIONS", "sessions/");
    assert.match(preflight.headers.get("access-control-allow-methods"), /DELETE/);
    const stranger = await call(server, "GET", "scores", { headers: { origin: "https://other.example" } });
    assert.deepEqual([stranger.status, stranger.headers.get("access-control-allow-origin")], [403, null]);
  });

  it("signs up a class of 30 at once from one address, while a game goes on", async () => {
    const guest = (await RetroClient.connect(server)).start("single");
    await guest.first();
    const users = await Promise.all(Array.from({ length: 30 }, (_, n) => signUp(server, `Child${n}`)));
    assert.equal(new Set(users.map(({ id }) => id)).size, 30);
    assert.ok(guest.frames.length > 1);
    guest.socket.close();
  });

  it("lets only the admin list and delete accounts, with their tokens and scores", async () => {
    const cy = await signUp(server, "Cyrano");
    await (await RetroClient.connect(server, cy)).start("single").turn("left").over();
    assert.deepEqual(await scoresOf(server, cy), [0]);
    const listed = (await (await asAdmin("GET", "accounts")).json()).find(({ id }) => id === cy.id);
    assert.deepEqual(listed, { id: cy.id, userName: "Cyrano", created: listed.created });
    assert.equal((await fetch(`${server.url}/api/accounts`)).status, 401);
    assert.equal((await fetch(`${server.url}/api/accounts/${cy.id}`, { method: "DELETE" })).status, 401);

    assert.equal((await asAdmin("DELETE", `accounts/${cy.id}`)).status, 204);
    assert.equal((await asAdmin("DELETE", `accounts/${cy.id}`)).status, 404);
    assert.deepEqual(await scoresOf(server, cy), []);
    assert.equal(await status("DELETE", "sessions", { user: cy }), 403);
    assert.doesNotMatch(storedText(), /cyrano/i);
    assert.ok((await signUp(server, "Cyrano")).id > cy.id);
  });

  it("keeps no password or token in its files or its log", async () => {
    await (await RetroClient.connect(server, ada)).start("single").turn("sideways").turn("left").over();
    const kept = storedText() + logged.join("");
    assert.ok(kept.includes("Ada") && logged.length > 0);
    for (const secret of [PASSWORD, ada.authorization.split(" ")[1]]) assert.ok(!kept.includes(secret));
  });

  function storedText() {
    const { dataDir } = server.settings;
    const files = readdirSync(dataDir).filter((name) => /^hippo\.sqlite(-wal)?$/.test(name));
    return files.map((name) => readFileSync(join(dataDir, name), "latin1")).join("");
  }
});

describe("a server without RETRO_SNAKE", () => {
  it("answers 404 at every path of Retro Snake", async () => {
    const server = await startTestServer();
    try {
      for (const request of [
        ["GET", ""],
        ["GET", "scores"],
        ["POST", "users"],
        ["OPTIONS", "sessions"],
      ]) {
        assert.equal((await call(server, ...request)).status, 404);
      }
      await assert.rejects(RetroClient.connect(server), /404/);
    } finally {
      await server.stop();
    }
  });
});
