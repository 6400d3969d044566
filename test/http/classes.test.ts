import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { RoomClient } from "../support/colyseus-client.ts";
import { startPostgres } from "../support/postgres.ts";
import { describeWith, freePort } from "../support/programs.ts";
import { startRedis } from "../support/redis.ts";
import { AS_ADMIN, spawnServer, startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { png } from "./pictureFiles.ts";

const secret = (word) => `the-secret-that-is-called-${word}`;
const [OURS, THEIRS, HOST, LINK] = ["ours", "theirs", "host", "link"].map(secret);
const clients = [];

function ask(server, path, key, { method = "GET", body } = {}) {
  const headers = typeof key === "string" ? { authorization: `Bearer ${key}` } : { ...key };
  if (typeof body === "string") headers["content-type"] = "application/json";
  return fetch(server.url + path, { method, body, headers });
}
const read = async (...what) => (await ask(...what)).json();
const statusOf = async (...what) => (await ask(...what)).status;
const erase = (server, path, key) => statusOf(server, path, key, { method: "DELETE" });
const setLink = (server, key, token) =>
  statusOf(server, "/api/class/link", key, { method: "PUT", body: JSON.stringify({ token }) });
const upload = (server, code, key, body) =>
  ask(server, `/api/sessions/${code}/pictures`, key, { method: "POST", body });

async function openClass(server, classKey, game = "hippo") {
  const teacher = await RoomClient.create(
    server,
    { userId: "Teacher", role: "Presenter", classKey, seatToken: HOST },
    game,
  );
  clients.push(teacher);
  return teacher;
}

async function seat(server, teacher, userId, role, seatToken?) {
  clients.push(await RoomClient.join(server, teacher.code, { userId, role, seatToken }));
  return clients.at(-1);
}

async function start(teacher) {
  teacher.send("START_GAME", {});
  await until(() => teacher.state.phase === "playing" || assert.deepEqual(teacher.errors, []));
  return teacher.state.round.id;
}

async function end(teacher) {
  teacher.send("END_ROUND", {});
  await teacher.next("GAME_OVER");
}

/** A running round of the pond, in which the picker has said one word. */
async function startLesson(server, classKey, { picker = "Mia", hippos = ["Ben"], words = [] } = {}) {
  const teacher = await openClass(server, classKey);
  const voice = await seat(server, teacher, picker, "AAC User");
  for (const name of hippos) await seat(server, teacher, name, "Hippo Player");
  teacher.send("SET_WORDS", { words });
  const roundId = await start(teacher);
  const food = words[0]?.id ?? "sandwich";
  voice.send("AAC_FOOD_SELECTED", { food });
  await until(async () =>
    (await read(server, `/api/rounds/${roundId}/events`, AS_ADMIN)).some?.(
      ({ type, userId }) => type === "pick" && userId === picker,
    ),
  );
  return { teacher, roundId };
}

async function startGuessing(server, classKey, names) {
  const teacher = await openClass(server, classKey, "guess");
  const players = [];
  for (const [index, name] of names.entries()) {
    const player = await seat(server, teacher, name, "Player");
    player.send("SHARE", { activities: [{ type: "hobby", label: `thing ${index}` }] });
    await until(() => player.state.secrets.get(name)?.shared || assert.deepEqual(player.errors, []));
    players.push(player);
  }
  teacher.send("SET_OPTIONS", { patient: true });
  return { teacher, players, roundId: await start(teacher) };
}

function hangUp() {
  for (const client of clients.splice(0)) client.room.connection.close();
}

describe("the routes of a class", () => {
  let server;
  const logged = [];
  beforeEach(async () => {
    server = await startTestServer({ log: pino({ level: "debug" }, { write: (line) => logged.push(line) }) });
  });
  afterEach(() => (hangUp(), server.stop()));

  it("open to each key its own rounds, reports, logs and children after a restart, and nothing of another's", async () => {
    const ours = await startLesson(server, OURS);
    const theirs = await startLesson(server, THEIRS, { picker: "Tom", hippos: ["Ben"] });
    await Promise.all([end(ours.teacher), end(theirs.teacher)]);
    await setLink(server, OURS, LINK);
    await server.stop();
    server = await startTestServer({ dataDir: server.settings.dataDir });

    assert.deepEqual(
      (await read(server, "/api/class/rounds", OURS)).map(({ id }) => id),
      [ours.roundId],
    );
    assert.deepEqual(await read(server, `/api/class/rounds?sessionId=${theirs.teacher.code}`, OURS), []);
    const children = await read(server, "/api/class/children", OURS);
    assert.deepEqual(
      children.map(({ userId, rounds }) => [userId, rounds]),
      [
        ["Ben", 1],
        ["Mia", 1],
      ],
    );
    assert.deepEqual((await read(server, "/api/class/children/Mia", OURS)).words, { sandwich: 1 });
    assert.equal(await statusOf(server, "/api/class/children/Tom", OURS), 404);
    for (const part of ["", "/events", "/events?format=csv"]) {
      const statuses = [OURS, THEIRS, LINK].map((key) =>
        statusOf(server, `/api/rounds/${ours.roundId}${part}`, key),
      );
      assert.deepEqual(await Promise.all(statuses), [200, 403, 403]);
    }
    assert.deepEqual(await read(server, "/api/class/children", LINK), []);
    assert.equal(await statusOf(server, "/api/rounds", OURS), 401);
    assert.equal(await erase(server, `/api/rounds/${ours.roundId}`, OURS), 401);
    assert.equal(await erase(server, "/api/children/Ben", OURS), 401);

    assert.equal(await erase(server, "/api/class/children/Ben", THEIRS), 204);
    assert.deepEqual(await read(server, "/api/class/children", OURS), children);
    assert.equal(await erase(server, "/api/children/Ben", AS_ADMIN), 204);
    assert.deepEqual(await read(server, "/api/class/children", OURS), children.slice(1));
  });

  it("refuse a missing key without asking for a password, and name a bad parameter", async () => {
    for (const key of [{}, AS_ADMIN, "short"]) {
      const { status, headers } = await ask(server, "/api/class/children", key);
      assert.deepEqual([status, headers.get("www-authenticate")], [401, "Bearer"]);
    }
    assert.match((await read(server, "/api/class/children/%00", OURS)).message, /^The name must/);
    assert.match((await read(server, "/api/class/rounds?classKey=x", OURS)).message, /"classKey" is unknown/);
    assert.deepEqual(
      await Promise.all([undefined, "short", OURS].map((token) => setLink(server, OURS, token))),
      [400, 400, 400],
    );
  });

  it("lead the class link to the open session, until it is replaced", async () => {
    const follow = (token) => read(server, `/api/class-link/${token}`);
    assert.equal(await setLink(server, OURS, LINK), 204);
    assert.deepEqual(await follow(LINK), { sessionId: null });
    const { code } = await openClass(server, OURS);
    await until(async () => (await follow(LINK)).sessionId === code, "the link to lead to the session");
    assert.equal(await setLink(server, THEIRS, LINK), 409);
    await setLink(server, OURS, secret("new"));
    assert.deepEqual([(await follow(LINK)).code, (await follow(OURS)).code], ["NOT_FOUND", "NOT_FOUND"]);
    assert.deepEqual(await follow(secret("new")), { sessionId: code });
  });

  it("erase a child from every game and open session: the name is in no file, and the others' reports stay", async () => {
    const name = "Zebedäus/%_";
    const pond = await startLesson(server, OURS, { picker: name });
    await end(pond.teacher);
    const running = await startLesson(server, OURS, { hippos: [name, ".."] });
    const guess = await startGuessing(server, OURS, [name, "Ben", "Cem"]);
    guess.teacher.send("NEXT", {});
    await until(() => guess.teacher.state.stage === "guess");
    for (const [index, player] of guess.players.entries())
      player.send("VOTE", { targetUserId: index === 0 ? "Ben" : name });
    await until(() => guess.teacher.state.votes.size > 0, "the votes to be shown");
    await end(guess.teacher);
    const bensPart = async () => ({
      progress: await read(server, "/api/class/children/Ben", OURS),
      scores: (await read(server, "/api/class/rounds", OURS)).slice(-2).map(({ scores }) => scores.Ben),
      lines: (await read(server, `/api/rounds/${pond.roundId}/events`, OURS)).filter(
        ({ userId }) => userId === "Ben",
      ),
    });
    const filesWithName = () => {
      const { dataDir } = server.settings;
      return readdirSync(dataDir).filter((file) => readFileSync(join(dataDir, file)).includes("Zebed"));
    };
    const before = await bensPart();
    assert.match(
      JSON.stringify(await read(server, `/api/rounds/${guess.roundId}/events`, OURS)),
      /"targetUserId":"Zebed/,
    );

    assert.equal(await erase(server, `/api/class/children/${encodeURIComponent(name)}`, OURS), 204);
    assert.equal(await erase(server, "/api/class/children/-?name=..", OURS), 204);
    assert.deepEqual(await bensPart(), before);
    assert.deepEqual(filesWithName(), []);
    await end(running.teacher);
    const { players } = await read(server, `/api/rounds/${running.roundId}`, OURS);
    assert.deepEqual(
      players.map(({ userId }) => userId),
      ["Mia"],
    );
    await server.stop();
    assert.deepEqual(filesWithName(), []);
    assert.ok(!logged.join().includes("Zebed"));
  });

  it("keep a guessing round secret from its host and its class while it runs", async () => {
    const { teacher, roundId } = await startGuessing(server, OURS, ["Ana", "Ben", "Cem"]);
    const statuses = () =>
      Promise.all(
        ["", "/events"].flatMap((part) =>
          [HOST, OURS, AS_ADMIN].map((key) => statusOf(server, `/api/rounds/${roundId}${part}`, key)),
        ),
      );
    assert.deepEqual(await statuses(), [403, 403, 200, 403, 403, 200]);
    await end(teacher);
    assert.deepEqual(await statuses(), Array(6).fill(200));
  });

  it("keep an own word's label after its set has gone, as text in the CSV", async () => {
    const words = [
      { id: "a", label: "=1+1" },
      { id: "b", label: "Oma" },
    ];
    const { teacher, roundId } = await startLesson(server, OURS, { words });
    await end(teacher);
    teacher.send("SET_WORDS", { words: [] });
    await until(() => teacher.state.words.size === 0);
    const csv = await (await ask(server, `/api/rounds/${roundId}/events?format=csv`, OURS)).text();
    assert.match(csv, /,'=1\+1/);
    assert.doesNotMatch(csv, /[,"]=1/);
    assert.deepEqual((await read(server, "/api/class/children/Mia", OURS)).words, { "=1+1": 1 });
  });

  it("take a picture only from the session's host, by its content and within the limits", async () => {
    const teacher = await openClass(server, OURS);
    await seat(server, teacher, "Ben", "Hippo Player", secret("ben"));
    const file = png(200);
    const refused = [
      [401, teacher.code, {}, file],
      [403, teacher.code, secret("ben"), file],
      [403, "BBBBB", HOST, file],
      [400, teacher.code, HOST, undefined],
      [400, teacher.code, HOST, Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"></svg>')],
      [400, teacher.code, HOST, file.subarray(0, -20)],
      [400, teacher.code, HOST, Buffer.concat([file, Buffer.from("<p>More than a picture</p>")])],
      [400, teacher.code, HOST, png(1025, 9)],
      [413, teacher.code, HOST, png(400)],
    ];
    for (const [status, ...request] of refused)
      assert.equal((await upload(server, ...request)).status, status);

    const { picture } = await (await upload(server, teacher.code, HOST, file)).json();
    const served = await ask(server, `/${picture}`);
    assert.deepEqual(Buffer.from(await served.arrayBuffer()), file);
    assert.deepEqual(
      ["content-type", "x-content-type-options", "content-security-policy"].map((header) =>
        served.headers.get(header),
      ),
      ["image/png", "nosniff", "default-src 'none'; sandbox"],
    );
    assert.equal(await statusOf(server, "/pictures/%00"), 404);
  });
});

describeWith(["postgres", "redis"], "a class on several processes", function () {
  this.timeout(90_000);
  let postgres, redis, owner, other;
  before(async () => {
    [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
    const shared = { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url };
    const startProcess = async () => {
      const port = await freePort();
      return spawnServer({ ...shared, PORT: `${port}`, PUBLIC_ADDRESS: `127.0.0.1:${port}` });
    };
    [owner, other] = await Promise.all([startProcess(), startProcess()]);
  });
  after(async () => {
    hangUp();
    await Promise.all([owner?.kill(), other?.kill()]);
    await Promise.all([postgres?.close(), redis?.close()]);
  });

  it("has its link, pictures and erasure through a process that does not run its session", async () => {
    const { teacher, roundId } = await startLesson(owner, OURS, { hippos: ["Zebedee", "Ben"] });
    await setLink(owner, OURS, LINK);
    assert.deepEqual(await read(other, `/api/class-link/${LINK}`), { sessionId: teacher.code });
    const { picture } = await (await upload(other, teacher.code, HOST, png(8))).json();
    assert.equal(await statusOf(owner, `/${picture}`), 200);

    assert.equal(await erase(other, "/api/children/Zebedee", AS_ADMIN), 204);
    await end(teacher);
    await until(async () => (await read(other, "/api/class/children", OURS)).length === 2, "the round's end");
    for (const part of ["", "/events"]) {
      assert.doesNotMatch(await (await ask(other, `/api/rounds/${roundId}${part}`, OURS)).text(), /Zebedee/);
    }
  });
});
