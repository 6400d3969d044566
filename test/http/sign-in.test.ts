import assert from "node:assert/strict";
import pino from "pino";
import { MAX_GUESSERS, MAX_WRONG_PASSWORDS, WrongGuesses } from "../../src/http/signIn/WrongGuesses.ts";
import { startTestServer } from "../support/server.ts";
import { basic, PASSWORD, request } from "./request.ts";

describe("signing in as the admin", () => {
  let server;
  let logged = "";
  before(async () => {
    const log = pino({ level: "debug" }, { write: (line) => (logged += line) });
    server = await startTestServer({ adminPassword: PASSWORD, trustedProxies: ["127.0.0.1"], log });
  });
  after(() => server.stop());

  const from = (address: string, headers: Record<string, string>) =>
    request(server, "/api/stats", { headers: { "x-forwarded-for": address, ...headers } });
  const guess = (address: string, times: number, headers = {}) =>
    Promise.all(
      Array.from({ length: times }, (_, n) => from(address, { ...basic(`guess ${n}`), ...headers })),
    );

  it("is asked for on every route of the admin's", async () => {
    const paths = [
      "/admin",
      "/metrics",
      "/colyseus",
      "/colyseus/",
      "/colyseus/api",
      "/colyseus/api/room/call",
    ];
    paths.push("/api/rounds", "/api/rounds/x", "/api/rounds/x/events", "/api/scores", "/api/stats");
    for (const [method, path] of [...paths.map((path) => ["GET", path]), ["DELETE", "/api/rounds/x"]]) {
      const { status, headers, json } = await request(server, path!, { method });
      assert.deepEqual([path, status, json.code], [path, 401, "UNAUTHORIZED"]);
      assert.match(headers["www-authenticate"]!, /^Basic /);
    }
  });

  it("takes a password with a colon and accents, however they are encoded", async () => {
    for (const headers of [basic(), basic(PASSWORD.normalize("NFD")), basic(PASSWORD, "admin", "latin1")]) {
      assert.equal((await from("192.0.2.1", headers)).status, 200);
    }
  });

  it("refuses another user, a part of the password, and what is no password", async () => {
    const wrong = [basic(PASSWORD, "root"), basic("crème"), basic(""), { authorization: "Basic %%%" }];
    for (const headers of [...wrong, { authorization: `Bearer ${"a".repeat(22)}` }]) {
      assert.equal((await from("192.0.2.2", headers)).status, 401);
    }
  });

  it("still works after one mistake fewer than the limit", async () => {
    await guess("192.0.2.3", MAX_WRONG_PASSWORDS - 1);
    assert.equal((await from("192.0.2.3", basic())).status, 200);
  });

  it("judges only ten of many guesses sent together, and then not even the right one", async () => {
    const statuses = (await guess("192.0.2.4", 40)).map(({ status }) => status);
    assert.deepEqual(statuses.sort(), [...Array(10).fill(401), ...Array(30).fill(429)]);

    const { status, headers, json } = await from("192.0.2.4", basic());
    assert.equal(status, 429);
    assert.match(json.message, /10 wrong passwords in a minute/);
    assert.ok(Number(headers["retry-after"]) > 0);
    assert.equal((await from("192.0.2.5", basic())).status, 200);
  });

  it("keeps a signed-in browser in while its school's address is locked out", async () => {
    const cookie = (await from("192.0.2.6", basic())).headers["set-cookie"]![0]!.split(";")[0]!;
    await guess("192.0.2.6", MAX_WRONG_PASSWORDS);
    assert.equal((await from("192.0.2.6", { ...basic(), cookie })).status, 200);

    const forged = cookie.replace(/=\w+/, `=${"0".repeat(32)}`);
    assert.equal((await from("192.0.2.6", { ...basic(), cookie: forged })).status, 429);
  });

  it("gives a browser's cookie neither access nor endless guesses", async () => {
    const cookie = (await from("192.0.2.7", basic())).headers["set-cookie"]![0]!.split(";")[0]!;
    assert.equal((await from("192.0.2.7", { cookie })).status, 401);
    const answers = await guess("192.0.2.7", 30, { cookie });
    assert.equal(answers.filter(({ status }) => status === 401).length, MAX_WRONG_PASSWORDS);
  });

  it("logs a lock-out once, and never a password", async () => {
    await from("192.0.2.8", basic());
    await guess("192.0.2.8", 20);
    assert.equal(logged.match(/192\.0\.2\.8.*Too many wrong admin passwords/g)?.length, 1);
    assert.doesNotMatch(logged, /brûlée|guess \d|Basic /);
  });
});

describe("the count of wrong passwords", () => {
  const useUp = (guesses: WrongGuesses, guesser: string, nowMs: number) => {
    for (let n = 0; n < MAX_WRONG_PASSWORDS; n++) guesses.add(guesser, nowMs);
  };

  it("starts again after a minute", () => {
    const guesses = new WrongGuesses();
    useUp(guesses, "a", 5000);
    assert.deepEqual(
      [5000, 64_999, 65_000].map((now) => guesses.secondsToWait("a", now)),
      [60, 1, 0],
    );
    guesses.add("a", 70_000);
    assert.equal(guesses.secondsToWait("a", 70_000), 0);
  });

  it("is shared by the guessers for whom there is no room, and forgets none to make room", () => {
    const guesses = new WrongGuesses();
    useUp(guesses, "first", 0);
    for (let n = 1; n < MAX_GUESSERS + MAX_WRONG_PASSWORDS; n++) guesses.add(`guesser ${n}`, 0);
    assert.deepEqual(
      ["first", "guesser 1", "newcomer"].map((name) => guesses.secondsToWait(name, 0)),
      [60, 0, 60],
    );
  });
});
