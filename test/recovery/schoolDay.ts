// The part of a stored format that came after format 1: how it is made, what a server tells of it, and how it goes on.
import assert from "node:assert/strict";
import { call, RetroClient, scoresOf, signIn, signUp } from "../games/snake/legacy/RetroClient.ts";
import { png } from "../http/pictureFiles.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { CHILDREN, GAME_NAMES, Playgroup, secretOf } from "../support/Playgroup.ts";
import { until } from "../support/until.ts";
import { askAsAdmin } from "./Classroom.ts";
import { logBeforeRestart, tiesByName } from "./storedFormats.ts";

const TEACHER = {
  userId: "Ms Roy",
  role: "Presenter",
  seatToken: secretOf("Ms Roy"),
  classKey: secretOf("2b"),
};
const LINK = secretOf("the link of 2b");
const PHOTO = png(8);
const IN_LINE = ["Wen", "Vic"];
const ENDLESS = { roundSeconds: 900 };

async function send(server, path: string, secret: string, { method = "GET", body = undefined } = {}) {
  const headers = { authorization: `Bearer ${secret}`, "content-type": "application/json" };
  const response = await fetch(server.url + path, { method, headers, body });
  assert.ok(response.ok, `${path}: ${response.status}`);
  return response.status === 204 ? undefined : response.json();
}

async function setWords(server, { teacher }: Playgroup): Promise<void> {
  const upload = { method: "POST", body: PHOTO };
  const { picture } = await send(server, `/api/sessions/${teacher.code}/pictures`, TEACHER.seatToken, upload);
  const words = [
    { id: "oma", label: "Oma", say: "meine Oma", picture, row: 0, column: 2 },
    { id: "bear", label: "Bär", picture: "🐻" },
  ];
  teacher.send("SET_WORDS", { words, verbs: { freeze: "kalt", grow: "groß", burn: "heiß" }, language: "de" });
  await until(() => teacher.state.words.size === 2, "the words");
}

/** Two children wait in line, one is pinned, and the host decides about two who are offline. */
async function arrangeSeats(server, group: Playgroup): Promise<void> {
  const { teacher, state } = group;
  const { role } = group.children[0].me;
  for (const [index, userId] of IN_LINE.entries()) {
    (await group.join(server, userId, "Spectator")).send("JOIN_LINE", { role });
    await until(() => state.line.length > index, `${userId} to be in line`);
  }
  for (const userId of ["Dee", "Eli"]) {
    await (await group.join(server, userId, "Spectator")).drop();
    await until(() => state.players.get(userId)?.connected === false, `${userId} to drop`);
  }
  teacher.send("PIN_SEAT", { targetUserId: CHILDREN[0], pinned: true });
  teacher.send("RENAME", { targetUserId: "Dee", userId: "Dora" });
  teacher.send("REMOVE_PLAYER", { targetUserId: "Eli" });
  teacher.send("ADD_BOT", { role });
}

/** Leaves a finished round, one that was cut short, and one under way with points on the board. */
async function playLesson(server, game: string): Promise<string> {
  const group = new Playgroup(await RoomClient.create(server, TEACHER, game));
  const { teacher, state } = group;
  await group.seatChildren(server);
  await setWords(server, group);
  await arrangeSeats(server, group);

  for (const ending of ["END_ROUND", "RESET_GAME"]) {
    await group.start(ENDLESS);
    await group.playUntilPoint();
    teacher.send(ending);
    await until(() => state.phase !== "playing", "the round to end");
  }
  await group.start(ENDLESS);
  await group.playUntilPoint();
  if (game === "guess") {
    await group.playUntil(() => state.stage === "guess", "the next vote");
    group.children[0].send("VOTE", { targetUserId: CHILDREN[1] });
    await until(() => group.children[0].state.secrets.get(CHILDREN[0]).vote, "a secret vote");
  } else {
    teacher.send("PAUSE_GAME");
    await until(() => state.phase === "paused", "the pause");
  }
  assert.deepEqual(
    [teacher, ...group.children].flatMap(({ errors }) => errors),
    [],
  );
  return teacher.code;
}

async function playRetroSnake(server) {
  const account = await signUp(server, "Zoë");
  const page = (await RetroClient.connect(server, account)).start("single");
  await page.first();
  await page.turn("left").over();
  page.socket.close();
  return account;
}

/** Resolves to what a later visit must know. The server needs `RETRO_SNAKE`. */
export async function playSchoolDay(server) {
  const account = await playRetroSnake(server);
  const codes = await Promise.all(GAME_NAMES.map((game) => playLesson(server, game)));
  const link = { method: "PUT", body: JSON.stringify({ token: LINK }) };
  await send(server, "/api/class/link", TEACHER.classKey, link);
  return { account, codes };
}

/** Only the teacher and one child come back to each session, so its round stands still as it was stored. */
export async function surveySchool(server, { codes }) {
  const answers = {};
  const asAdmin = async (path) => (answers[path] = await askAsAdmin(server, path));
  const asTeacher = async (path) => (answers[path] = await send(server, path, TEACHER.classKey));
  for (const path of ["rounds?game=all", "stats", "accounts", `class-link/${LINK}`])
    await asAdmin(`/api/${path}`);
  await asAdmin("/retro/scores");
  const scores = tiesByName(await askAsAdmin(server, "/api/scores?game=all&top=200"));
  for (const { userId } of await asTeacher("/api/class/children"))
    await asTeacher(`/api/class/children/${encodeURIComponent(userId)}`);
  for (const finished of [true, false]) {
    const rounds = await asTeacher(`/api/class/rounds?finished=${finished}`);
    assert.deepEqual(rounds.map(({ game }) => game).sort(), GAME_NAMES.toSorted());
    for (const { id } of rounds)
      for (const part of ["", "/events"]) await asTeacher(`/api/rounds/${id}${part}`);
  }

  const [groups, sessions] = [[], []];
  for (const code of codes) {
    const group = new Playgroup(await RoomClient.join(server, code, TEACHER));
    const teacherSees = group.state.toJSON();
    const child = await group.join(server, CHILDREN[0], group.state.players.get(CHILDREN[0]).role);
    const childSees = child.state.toJSON();
    sessions.push({ teacherSees, childSees, log: await logBeforeRestart(server, group.state.round.id) });
    groups.push(group);
  }
  return { groups, served: { answers, scores, sessions } };
}

export async function assertAccountWorks(server, account): Promise<void> {
  assert.equal((await signIn(server, account.userName)).id, account.id);
  assert.equal((await scoresOf(server, account)).length, 1);
  assert.equal((await call(server, "DELETE", "sessions", { user: account })).status, 200, "the stored token");
}

/** What `playLesson` arranged still holds, and its last round is played to an end. */
export async function assertLessonGoesOn(server, group: Playgroup): Promise<void> {
  const { teacher, state } = group;
  const photo = await fetch(`${server.url}/${state.words.get("oma").picture}`);
  assert.deepEqual(Buffer.from(await photo.arrayBuffer()), PHOTO);
  assert.deepEqual(
    [[...state.line].map(({ userId }) => userId), state.players.get(CHILDREN[0]).pinned],
    [IN_LINE, true],
  );
  assert.deepEqual(await (await group.join(server, "Dee", "Spectator")).next("RENAMED"), { userId: "Dora" });
  await assert.rejects(group.join(server, "Eli", "Spectator"), /The host has removed you/);
  const stranger = { userId: CHILDREN[1], role: "Spectator", seatToken: secretOf("a stranger") };
  await assert.rejects(RoomClient.join(server, teacher.code, stranger), /NAME_TAKEN/);
  const said = await fetch(`${server.url}/api/say/${group.talkerKeyOf(CHILDREN[1])}?text=hello`);
  assert.equal(said.status, 200, "the stored talker key");

  assert.ok(group.points > 0);
  await group.seatChildren(server);
  teacher.send("RESUME_GAME");
  await group.playUntilPoint();
  teacher.send("END_ROUND");
  await group.assertRecorded(server, TEACHER.classKey);
}
