import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { readHistory } from "../../../../src/games/guess/web/sources/readHistory.ts";
import { lookUp, SERVICES } from "../../../../src/games/guess/web/sources/services.ts";
import { startTestServer } from "../../../support/server.ts";

const file = (entries) => new Blob([JSON.stringify(entries, null, 2)]);
const read = (...files) => readHistory(files, () => undefined);
const titles = (activities) =>
  activities.map(({ type, label, sublabel }) => [type, label, sublabel].join("|"));

const song = (trackName, msPlayed = 180_000) => ({
  endTime: "2026-01-01 10:00",
  artistName: "Zoë",
  trackName,
  msPlayed,
});
const stream = (name, more) => ({
  ts: "2026-01-01T10:00:00Z",
  ms_played: 90_000,
  ip_addr: "192.0.2.1",
  master_metadata_track_name: name,
  master_metadata_album_artist_name: name && "Zoë",
  incognito_mode: false,
  ...more,
});
const video = (title, more) => ({
  header: "YouTube",
  title,
  titleUrl: "https://www.youtube.com/watch?v=aaaaaaaaaaa",
  subtitles: [{ name: "Owls" }],
  ...more,
});

describe("a history file", () => {
  it("from Spotify gives its songs, the most played first, and none that is skipped, private or rude", async () => {
    const short = [
      song("Rain"),
      song("Sun"),
      song("Sun"),
      song("Hail", 2000),
      song("Unknown Track"),
      song("Fuck it"),
    ];
    const extended = [
      stream("Moon"),
      stream(null, { episode_name: "Talk" }),
      stream("Hush", { incognito_mode: true }),
    ];
    const { activities, incomplete } = await read(file(short), file(extended));
    assert.deepEqual(
      [titles(activities), incomplete],
      [["song|Sun|Zoë", "song|Rain|Zoë", "song|Moon|Zoë"], false],
    );
    assert.doesNotMatch(JSON.stringify(activities), /192\.0|2026/);
  });

  it("from YouTube gives its videos, in any listed language, and no advert or removed video", async () => {
    const { activities } = await read(
      file([
        video("Watched Owls at night"),
        video("Eulen angesehen"),
        video("Has visto Canción", { header: "YouTube Music", subtitles: [{ name: "Zoë - Topic" }] }),
        video(`Watched ${"🦉".repeat(90)}`),
        video("Watched Buy now", { details: [{ name: "From Google Ads" }] }),
        video("Watched https://www.youtube.com/watch?v=aaaaaaaaaaa", { subtitles: undefined }),
        { header: "YouTube", title: "Watched a video that has been removed" },
      ]),
    );
    assert.deepEqual(titles(activities), [
      "video|Owls at night|Owls",
      "video|Eulen|Owls",
      "song|Canción|Zoë",
      `video|${"🦉".repeat(79)}…|Owls`,
    ]);
  });

  it("is read the same with a byte-order mark, and as UTF-16", async () => {
    const json = `\ufeff${JSON.stringify([song("Für Elise")])}\r\n`;
    for (const bytes of [
      Buffer.from(json),
      Buffer.from(json, "utf16le"),
      Buffer.from(json, "utf16le").swap16(),
    ])
      assert.deepEqual(titles((await read(new Blob([bytes]))).activities), ["song|Für Elise|Zoë"]);
  });

  it("is read in pieces, offers at most 50 titles, and says when it breaks off", async () => {
    const whole = file(Array.from({ length: 8000 }, (_, n) => song(`Étude ${n % 70}`)));
    const progress = [];
    const { activities } = await readHistory([whole], (share) => progress.push(share));
    assert.deepEqual([activities.length, progress.length > 5, progress.at(-1)], [50, true, 1]);
    assert.equal((await read(whole.slice(0, 5000))).incomplete, true);
  });

  it("that is wrong or empty is refused, with the cause", async () => {
    const causes = {
      "": "empty",
      "[]": "empty",
      "PK\u0003\u0004": "zipFile",
      "<html>": "htmlFile",
      "a,b": "wrongFile",
      '{"a":1}': "wrongFile",
      '[{"a":1}]': "wrongFile",
      "[{": "wrongFile",
    };
    for (const [content, kind] of Object.entries(causes))
      await assert.rejects(read(new Blob([content])), { kind }, content);
  });
});

describe("a public service, as a mock on loopback", () => {
  let mock, origin, answer, asked, mostAtOnce;
  beforeEach(async () => {
    let open = 0;
    [asked, mostAtOnce] = [[], 0];
    mock = createServer(async (request, response) => {
      mostAtOnce = Math.max(mostAtOnce, ++open);
      asked.push({ url: request.url, accept: request.headers.accept, body: await text(request) });
      const [status, body, headers] = answer(request.url);
      open--;
      response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
    }).listen(0, "127.0.0.1");
    await once(mock, "listening");
    origin = `http://127.0.0.1:${mock.address().port}`;
  });
  afterEach(() => {
    mock.close();
    mock.closeAllConnections();
  });
  const ask = async (id, name = "Ada") => titles(await lookUp({ ...SERVICES[id], origin }, name));

  it("Lichess gives the openings of a player's games", async () => {
    const games = ["Italian Game", "Sicilian Defense: Najdorf", "Sicilian Defense, Closed", undefined];
    answer = () => [
      200,
      games.map((name) => `${JSON.stringify({ id: "x", opening: name && { name } })}\n`).join(""),
    ];
    assert.deepEqual(await ask("lichess", " @Ada "), ["opening|Sicilian Defense|", "opening|Italian Game|"]);
    assert.deepEqual(
      [asked[0].url, asked[0].accept],
      ["/api/games/user/Ada?max=60&opening=true&moves=false", "application/x-ndjson"],
    );
  });

  it("Chess.com gives the openings of the latest three months, asked one at a time", async () => {
    const archives = ["2025/11", "2025/12", "2026/01", "2026/03"].map(
      (month) => `${origin}/elsewhere/${month}`,
    );
    const games = [
      { eco: "https://www.chess.com/openings/Sicilian-Defense-Bowdler-Attack-2...e6" },
      { pgn: '[ECO "C60"]\n[ECOUrl "https://www.chess.com/openings/Ruy-Lopez-Opening-3...a6"]' },
      { rules: "bughouse" },
    ];
    answer = (url) => [200, url.endsWith("archives") ? { archives } : { games }];
    const [first] = await Promise.all([ask("chesscom"), ask("chesscom", "Ben")]);
    assert.deepEqual([first, mostAtOnce], [["opening|Sicilian Defense|", "opening|Ruy Lopez Opening|"], 1]);
    assert.deepEqual(
      asked.flatMap(({ url }) => url.split("/pub/player/ada/games/")[1] ?? []),
      ["archives", "2025/12", "2026/01", "2026/03"],
    );
  });

  it("AniList gives a user's titles, but no adult one, and says when the list is private", async () => {
    const entry = (english, more) => ({
      media: { type: "ANIME", isAdult: false, genres: [], title: { english, romaji: "Fukurou" }, ...more },
    });
    const mediaList = [
      entry("Owls"),
      entry(null, { type: "MANGA" }),
      entry("A", { isAdult: true }),
      entry("B", { genres: ["Ecchi"] }),
      { media: null },
    ];
    answer = () => [200, { data: { Page: { mediaList } } }];
    assert.deepEqual(await ask("anilist"), ["anime|Owls|", "manga|Fukurou|"]);
    assert.deepEqual(JSON.parse(asked[0].body).variables, { name: "Ada" });
    answer = () => [404, { data: null, errors: [{ message: "Private User", status: 404 }] }];
    await assert.rejects(ask("anilist"), { kind: "private" });
  });

  for (const [id, nothing] of Object.entries({
    lichess: "",
    chesscom: { archives: [] },
    anilist: { data: { Page: { mediaList: [] } } },
  })) {
    it(`${SERVICES[id].name} names each trouble, and is left alone after a 429`, async () => {
      const troubles = [
        ["empty", 200, nothing],
        ["unknownName", 404, { errors: [{ message: "User not found", status: 404 }] }],
        ["down", 503, "<h1>Down</h1>"],
        ["down", 200, "<h1>Blocked by the school</h1>"],
        ["busy", 429, {}, { "retry-after": "30" }],
        ["busy", 200, nothing],
      ];
      for (const [kind, ...reply] of troubles) {
        answer = () => reply;
        await assert.rejects(ask(id), { kind });
      }
      await assert.rejects(ask(id, "../x"), { kind: "unknownName" });
      assert.equal(asked.length, troubles.length - 1);
    });
  }

  it("that cannot be reached is said to be down", async () => {
    mock.close();
    await assert.rejects(ask("lichess"), { kind: "down" });
  });

  it("has the address for which its name in ACTIVITY_SOURCES opens the content policy", async () => {
    const server = await startTestServer({ activitySources: Object.keys(SERVICES) });
    const policy = (await fetch(`${server.url}/api/page`)).headers.get("content-security-policy");
    await server.stop();
    for (const service of Object.values(SERVICES))
      assert.ok(policy.split(/[ ;]/).includes(service.origin), service.name);
  });
});
