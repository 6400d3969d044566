import assert from "node:assert/strict";
import { parse } from "csv-parse/sync";
import { scratchFolder, startTestServer } from "../support/server.ts";
import { asAdmin, PASSWORD, request } from "./request.ts";
import {
  catches,
  hippo,
  HOST_TOKEN,
  LESSON,
  OTHER_HOST_TOKEN,
  picks,
  smallRound,
  storeRounds,
} from "./storedRounds.ts";

const CELL_BY_NAME = new Map([
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-1", "'-1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["  =1", "'  =1"],
  ["＝1", "'＝1"],
  ['a;=1;"=2', `a;'=1;'"=2`],
  ['Zoë, "Z" 河马 🦛', 'Zoë, "Z" 河马 🦛'],
  ["Anne-Marie", "Anne-Marie"],
]);

describe("the history's routes", () => {
  let server;
  before(async () => {
    const dataDir = scratchFolder();
    const players = [...CELL_BY_NAME.keys()].map((name) => hippo(name));
    await storeRounds(dataDir, [
      smallRound("first", "Ann", 9),
      smallRound("second", "Ann", 4),
      LESSON,
      { ...smallRound("other-game", "Cy", 5), game: "tag" },
      {
        ...LESSON,
        id: "cut-short",
        finished: false,
        players,
        deeds: players.map((one) => catches(1, one, 1, 1)),
      },
      { ...smallRound("unwanted", "Bo", 1), finished: false },
      { ...LESSON, id: "long", finished: false, deeds: Array.from({ length: 1200 }, () => picks(1, "pear")) },
    ]);
    server = await startTestServer({ dataDir, adminPassword: PASSWORD });
  });
  after(() => server.stop());

  const read = async (path: string) => (await asAdmin(server, path)).json;
  const ids = async (query: string) =>
    (await read(`/api/rounds${query}`)).map(({ id }: { id: string }) => id);
  const csvOf = async (id: string) => {
    const { body } = await asAdmin(server, `/api/rounds/${id}/events?format=csv`);
    return parse<Record<string, string>>(body, { bom: true, columns: true });
  };

  it("list finished rounds, newest first, by page and by session", async () => {
    assert.deepEqual(await ids(""), ["lesson", "second", "first"]);
    assert.deepEqual(await ids("?limit=1&offset=1"), ["second"]);
    assert.deepEqual(await ids("?limit=200&offset=3"), []);
    assert.deepEqual(await ids("?sessionId=%20herd2"), ["second", "first"]);
  });

  it("list the hippos' rounds unless asked for all, and name each round's game", async () => {
    assert.deepEqual(await ids("?game=hippo"), await ids(""));
    const games = (await read("/api/rounds?game=all")).map(({ game }) => game);
    assert.deepEqual(games, ["tag", "hippo", "hippo", "hippo"]);
    const scores = await read("/api/scores?game=all&userId=Ann");
    assert.deepEqual(
      scores.map(({ game }) => game),
      ["hippo", "hippo"],
    );
  });

  it("give the log of a game that this server does not have, with a column for each field", async () => {
    const [start, caught] = await csvOf("other-game");
    assert.deepEqual([start.foods, caught.userId, caught.foodId], ["apple pizza", "Cy", "apple"]);
  });

  it("give a round's scores under any name, and keep them out of caches", async () => {
    const { json, headers } = await asAdmin(server, "/api/rounds/lesson");
    assert.deepEqual([json.sessionId, json.mode, json.seed], ["PAND7", "Medium", 42]);
    assert.deepEqual(Object.entries(json.scores), [
      ["<b>Zoë</b>", 3],
      ["=1+1", 0],
      ["__proto__", 1],
      ["Robo", 1],
    ]);
    assert.equal(headers["cache-control"], "no-store");
  });

  it("give top scores, recent scores, one child's scores and totals", async () => {
    const points = async (query: string) =>
      (await read(`/api/scores${query}`)).map(({ points }: { points: number }) => points);
    assert.deepEqual(await points(""), [9, 4, 3, 1, 0]);
    assert.deepEqual(await points("?top=2"), [9, 4]);
    assert.deepEqual(await points("?recent=2&userId=Ann"), [4, 9]);
    assert.deepEqual(await points(`?userId=${encodeURIComponent("<b>Zoë</b>")}`), [3]);
    assert.ok((await read("/api/stats")).total_correct_eats > 0);
  });

  it("answer a bad parameter with a 400 that names it", async () => {
    const badQueries = {
      "/api/rounds": [
        "limit=0",
        "limit=201",
        "limit=",
        "limit=1e2",
        "limit=1&limit=2",
        "offset=-1",
        "offset=1.5",
        `offset=${"9".repeat(30)}`,
        "sessionId=ABC",
        "sessionId=AB%00DE",
        "sessionid=PAND7",
        "__proto__=1",
        "game=chess",
        "game=constructor",
      ],
      "/api/rounds/lesson/events": ["format=xlsx"],
      "/api/scores": ["top=ten", "recent=0", "top=1&recent=1", "userId=", "userId=%00", "game="],
      "/api/stats": ["since=2026"],
    };
    for (const [path, queries] of Object.entries(badQueries)) {
      for (const query of queries) {
        const { status, json } = await asAdmin(server, `${path}?${query}`);
        assert.deepEqual([query, status, json.code], [query, 400, "BAD_REQUEST"]);
        assert.match(json.message, new RegExp(`"${query.split("=")[0]}"`));
      }
    }
  });

  it("answer 404 for a round that there is not", async () => {
    for (const path of ["nothing", "nothing/events", "%00", "x".repeat(500)]) {
      assert.equal((await asAdmin(server, `/api/rounds/${path}`)).status, 404);
    }
  });

  it("delete a round with its log, for the admin's own page and no other", async () => {
    const remove = async (headers = {}) =>
      (await asAdmin(server, "/api/rounds/unwanted", { method: "DELETE", headers })).status;
    for (const origin of ["http://127.0.0.1:1", "null", "http://example.test"])
      assert.equal(await remove({ origin }), 403);
    assert.equal(await remove({ "sec-fetch-site": "same-site" }), 403);

    assert.equal(await remove({ origin: `http://127.0.0.1:${server.port}` }), 204);
    assert.equal((await asAdmin(server, "/api/rounds/unwanted/events")).status, 404);
    assert.equal(await remove(), 404);
  });

  describe("to a round's host", () => {
    const withToken = (token: string, path: string, method = "GET") =>
      request(server, path, { method, headers: { authorization: `Bearer ${token}` } });

    it("open that round and its log, and nothing else", async () => {
      assert.equal((await withToken(HOST_TOKEN, "/api/rounds/lesson")).json.id, "lesson");
      assert.equal((await withToken(HOST_TOKEN, "/api/rounds/lesson/events?format=csv")).status, 200);
      assert.equal((await withToken(HOST_TOKEN, "/api/rounds/first/events")).status, 403);
      assert.equal((await withToken(HOST_TOKEN, "/api/rounds")).status, 401);
      assert.equal((await withToken(HOST_TOKEN, "/api/rounds/lesson", "DELETE")).status, 401);
    });

    it("refuse a wrong token without making the browser ask for a password", async () => {
      for (const token of [OTHER_HOST_TOKEN, "", "two words"]) {
        const { status, headers } = await withToken(token, "/api/rounds/lesson");
        assert.deepEqual([status, headers["www-authenticate"]], [403, undefined]);
      }
    });
  });

  describe("give a round's log", () => {
    it("as JSON, with the seed and the options first and bots marked", async () => {
      const log = await read("/api/rounds/lesson/events");
      assert.equal(log.length, LESSON.deeds.length + 2);
      assert.deepEqual(log[0], {
        seq: 0,
        at: "2026-03-02T11:00:00.000Z",
        roundMs: 0,
        type: "start",
        sessionId: "PAND7",
        mode: "Medium",
        seed: 42,
        roundSeconds: 60,
        pace: 0.75,
        foods: ["apple", "pizza"],
      });
      assert.equal(log.find(({ bot }: { bot?: boolean }) => bot).userId, "Robo");
    });

    it("as a CSV file that Excel reads as UTF-8", async () => {
      const { text, headers } = await asAdmin(server, "/api/rounds/lesson/events?format=csv");
      assert.equal(headers["content-type"], "text/csv; charset=utf-8");
      assert.match(headers["content-disposition"]!, /^attachment; filename="?round-lesson.csv"?$/);
      assert.deepEqual(text.split("\r\n").slice(0, 2), [
        "\uFEFFseq,at,roundMs,type,userId,role,bot,foodId,effect,wave,angle,correct,points,score,sessionId,mode,seed,roundSeconds,pace,foods",
        "0,2026-03-02T11:00:00.000Z,0,start,,,,,,,,,,,PAND7,Medium,42,60,0.75,apple pizza",
      ]);
    });

    it("whole and in order when it is long, to several who ask at once", async () => {
      for (const rows of await Promise.all([csvOf("long"), csvOf("long"), csvOf("long")])) {
        assert.deepEqual(
          rows.map(({ seq }) => Number(seq)),
          [...Array(1202).keys()],
        );
      }
    });

    it("as CSV in which negative numbers stay numbers, and false is not blank", async () => {
      const rows = await csvOf("lesson");
      assert.equal(rows.find(({ type }) => type === "wave")!.angle, "-12.5");
      const { points, score, bot } = rows.find(({ correct }) => correct === "false")!;
      assert.deepEqual([points, score, bot], ["-1", "0", "false"]);
    });

    it("as CSV in which no name becomes a formula, while JSON has each as typed", async () => {
      const names = (log: Record<string, string>[]) => log.slice(1, -1).map(({ userId }) => userId);
      assert.deepEqual(names(await csvOf("cut-short")), [...CELL_BY_NAME.values()]);
      assert.deepEqual(names(await read("/api/rounds/cut-short/events")), [...CELL_BY_NAME.keys()]);
    });
  });
});
