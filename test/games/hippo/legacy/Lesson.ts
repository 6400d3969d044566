import assert from "node:assert/strict";
import { POND_SIZE } from "../../../../src/games/hippo/pond.ts";
import { RoomClient } from "../../../support/colyseus-client.ts";
import { JsonClient } from "../../../support/json-client.ts";
import { startTestServer } from "../../../support/server.ts";
import { until } from "../../../support/until.ts";
import { misfits } from "./published-schema.ts";

export const HIPPO = "Hippo Player";
/** The first wave leaves after 2 s, and in Hard it is at the edge about 2 s later. */
export const QUICK = { roundSeconds: 60, pace: 1.5 };

const CASE_MS = 60_000;

/**
 * A suite with one server, whose cases each get a `Lesson`. Most of their time goes in waiting for the
 * game's clock, so they all run side by side. Those made with `it.alone` run afterwards, one at a time.
 */
export function describeBridge(title, settings, defineCases) {
  describe(title, function () {
    this.timeout(CASE_MS);
    const together = [];
    const alone = [];
    defineCases(
      Object.assign((name, play) => together.push({ name, play }), {
        alone: (name, play) => alone.push({ name, play }),
      }),
    );

    let server;
    before(async () => {
      server = await startTestServer(settings);
      for (const one of together) (one.outcome = Lesson.hold(server, one.play)).catch(() => undefined);
    });
    after(async () => {
      await Promise.allSettled(together.map(({ outcome }) => outcome));
      await server.stop();
    });
    for (const one of together) it(one.name, () => one.outcome);
    for (const { name, play } of alone) it(name, () => Lesson.hold(server, play));
  });
}

/**
 * The clients of one test. When it ends, every frame that they got must fit the published schema,
 * and they must have had no error but those that the test took with `refused`.
 */
export class Lesson {
  /** The session that was opened last. */
  code;
  #jsonClients = [];
  #roomClients = [];
  #expectedErrors = new Set();

  constructor(readonly server) {}

  static async hold(server, play) {
    const lesson = new Lesson(server);
    try {
      await play(lesson);
      lesson.#check();
    } finally {
      for (const { socket } of lesson.#jsonClients) socket.terminate();
      await Promise.all(lesson.#roomClients.map((client) => client.leave()));
    }
  }

  get frames() {
    return this.#jsonClients.flatMap(({ frames }) => frames);
  }

  async connect({ via = this.server, ...options } = {}) {
    const client = await JsonClient.connect(via, options);
    this.#jsonClients.push(client);
    return client;
  }

  async present() {
    const presenter = await this.connect();
    this.code = await presenter.create();
    return presenter.join(this.code, "presenter", "Presenter");
  }

  async join(userId, role, color?) {
    return (await this.connect()).join(this.code, userId, role, color);
  }

  async presentOverColyseus() {
    const teacher = await RoomClient.create(this.server);
    this.#roomClients.push(teacher);
    this.code = teacher.code;
    return teacher;
  }

  async joinOverColyseus(userId, role) {
    const client = await RoomClient.join(this.server, this.code, { userId, role });
    this.#roomClients.push(client);
    return client;
  }

  /** A presenter, an AAC user and hippos, all over JSON. `hippo` is the first, on the bottom edge. */
  async lobby(names = ["Ada"]) {
    const presenter = await this.present();
    const voice = await this.join("Voice", "AAC User");
    const hippos = [];
    for (const name of names) hippos.push(await this.join(name, HIPPO));
    return { presenter, voice, hippos, hippo: hippos[0] };
  }

  /** The same in a round, whose first wave carries the `pick`. */
  async round({ names = ["Ada"], mode = "Hard", pick = undefined, ...options } = {}) {
    const people = await this.lobby(names);
    const { presenter, hippos } = people;
    presenter.send("SET_OPTIONS", { ...QUICK, ...options });
    if (pick) presenter.send("AAC_FOOD_SELECTED", pick);
    presenter.send("START_GAME", { mode });
    await Promise.all([presenter, ...hippos].map((client) => client.next("START_GAME_BROADCAST")));
    return people;
  }

  /** Takes the client's next error, which must have this code. */
  async refused(client, code, naming = /./) {
    const error = await until(() => client.errors.find((one) => !this.#expectedErrors.has(one)), code);
    this.#expectedErrors.add(error);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, naming);
    return error;
  }

  async isValid(sessionId) {
    const asker = await this.connect();
    asker.send("VALIDATE_SESSION", { sessionId });
    return (await asker.next("SESSION_VALIDATED")).isValid;
  }

  #check() {
    assert.deepEqual(misfits("toClient", this.frames), []);
    const errors = [...this.#jsonClients, ...this.#roomClients].flatMap((client) => client.errors);
    assert.deepEqual(
      errors.filter((error) => !this.#expectedErrors.has(error)),
      [],
    );
  }
}

export function namesSeenBy(client) {
  return client.users.map(({ userId }) => userId);
}

/** A food as this client first saw it, or first saw it pass the test. */
export function sighting(client, instanceId, test = (_food) => true) {
  const find = () =>
    client
      .all("FOOD_STATE_UPDATE")
      .flatMap(({ foods }) => foods)
      .find((food) => food.instanceId === instanceId && test(food));
  return until(find, `${instanceId} ${test}`);
}

/** Puts the bottom hippo in the way of its food of the first wave, and resolves with its id once they touch. */
export async function meetFood(hippo) {
  const instanceId = `food-1-${hippo.userId}`;
  const { x, y, vx, vy } = await sighting(hippo, instanceId);
  const meetingY = 0.86;
  hippo.send("PLAYER_MOVE", { x: (x + (vx / vy) * (meetingY - y)) * POND_SIZE, y: 963 });
  await sighting(hippo, instanceId, (food) => food.y >= meetingY);
  return instanceId;
}

/** Resolves once this many more steps of the round have reached the client. */
export function steps(client, count) {
  const target = client.all("FOOD_STATE_UPDATE").length + count;
  return until(() => client.all("FOOD_STATE_UPDATE").length >= target, `${count} steps`);
}
