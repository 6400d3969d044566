import assert from "node:assert/strict";
import { perform } from "../../src/game/handlers.ts";
import { join } from "../../src/game/joining.ts";
import { drop, leave } from "../../src/game/leaving.ts";
import { foodPosition, STEP_MS } from "../../src/game/pond.ts";
import { Session } from "../../src/game/Session.ts";
import { restoreSnapshot, sessionSnapshot, takeSnapshot } from "../../src/game/snapshot.ts";
import { step } from "../../src/game/step.ts";
import { passTime } from "../../src/game/timeouts.ts";
import { parseCommand } from "../../src/protocol/parse.ts";

/** A session with a clock that the test steps. People are called by name. */
export class Game {
  readonly events = [];
  readonly session;

  constructor(readonly seed = 1) {
    const emit = (event) => this.events.push({ ...event, userId: event.seat?.userId, atMs: this.elapsedMs });
    this.session = new Session({ emit, nextRound: () => ({ id: `round-${seed}`, seed }) }, 180);
  }

  /** Teacher presents, Voice picks, and the hippos have these names. */
  static lobby({ hippos = ["Ada"], control = "steered", seed = 1, ...options } = {}) {
    const game = new Game(seed);
    game.join("Teacher", "Presenter", { control });
    game.join("Voice", "AAC User", { control });
    for (const name of hippos) game.join(name, "Hippo Player", { control });
    game.send("Teacher", "SET_OPTIONS", options);
    return game;
  }

  static started(setting = {}) {
    const game = Game.lobby(setting);
    game.send("Teacher", "START_GAME");
    return game;
  }

  get state() {
    return this.session.state;
  }

  get elapsedMs() {
    return this.session.round?.elapsedMs;
  }

  get names() {
    return this.session.seats.map(({ userId }) => userId);
  }

  get scores() {
    return Object.fromEntries(this.state.scores);
  }

  /** Why the session was closed, if it was. */
  get closed() {
    return this.all("close")[0]?.reason;
  }

  all(type) {
    return this.events.filter((event) => event.type === type);
  }

  seat(name) {
    return this.session.seatNamed(name) ?? assert.fail(`${name} has no seat`);
  }

  player(name) {
    return this.seat(name).player;
  }

  /** Whoever has the name is taken over, and keeps their kind of control. `from` is the sender's present name. */
  join(userId, role, { from, ...arrival } = {}) {
    const own = from && this.seat(from);
    const taken = from === userId ? undefined : this.session.seatNamed(userId);
    const control = (own ?? taken)?.control ?? "steered";
    const seat = join(this.session, { userId, role, control, ...arrival }, { own, taken });
    if (own && own !== seat) leave(this.session, own);
  }

  drop(name) {
    drop(this.session, this.seat(name));
  }

  leave(name) {
    leave(this.session, this.seat(name));
  }

  /** No name is the session's creator. */
  send(name, type, payload?) {
    perform(this.session, name && this.seat(name), parseCommand(type, payload));
  }

  pick(food, effect?) {
    this.send("Voice", "AAC_FOOD_SELECTED", { food, effect });
  }

  /** Lets time pass in steps, as a room that is awake does. */
  play(ms) {
    for (let played = 0; played < ms; played += STEP_MS) {
      passTime(this.session, STEP_MS);
      step(this.session);
    }
  }

  playUntil(condition) {
    while (!condition()) {
      assert.equal(this.state.phase, "playing", `The round stopped before ${condition}`);
      this.play(STEP_MS);
    }
  }

  /** Lets time pass at once, as a room that sleeps does. */
  wait(ms) {
    passTime(this.session, ms);
  }

  /** Plays until the next wave leaves, and gives the id of the food that is aimed at this hippo. */
  nextFood(name = "Ada") {
    const waves = this.all("wave").length;
    this.playUntil(() => this.all("wave").length > waves);
    return `food-${this.all("wave").at(-1).wave}-${name}`;
  }

  /** Where a food will be when it is this many pixels from the middle of the pond, toward its edge. */
  placeOf(instanceId, depth = 400) {
    const food = this.state.foods.get(instanceId);
    const speed = Math.max(Math.abs(food.vx), Math.abs(food.vy));
    return foodPosition(food, food.launchedAtMs + (depth / speed) * 1000);
  }

  playUntilDepth(instanceId, depth) {
    const food = this.state.foods.get(instanceId);
    this.playUntil(() => {
      const { x, y } = foodPosition(food, this.elapsedMs);
      return Math.max(Math.abs(x - 512), Math.abs(y - 512)) >= depth;
    });
  }

  /** Steers a hippo to a food, and gives the catch. */
  catchFood(name, instanceId) {
    const catchOfIt = () => this.all("catch").find(({ food }) => food.instanceId === instanceId);
    this.send(name, "PLAYER_MOVE", this.placeOf(instanceId));
    this.playUntil(catchOfIt);
    return catchOfIt();
  }

  /** A new game from this one's snapshot, as it comes back from the store. */
  restored() {
    const game = new Game(this.seed);
    restoreSnapshot(
      game.session,
      sessionSnapshot.parse(JSON.parse(JSON.stringify(takeSnapshot(this.session)))),
    );
    return game;
  }

  /** All that could change: what is stored, what is not, and what has been announced. */
  fingerprint() {
    const { session } = this;
    const unstored = [session.quietMs, session.recovery, session.seats.map(({ hippo }) => hippo)];
    return JSON.stringify([
      takeSnapshot(session),
      unstored,
      session.round?.goneFoods.size,
      this.events.length,
    ]);
  }

  /** Asserts that the act is refused with this code, and changes nothing. */
  refuses(code, act) {
    const before = this.fingerprint();
    assert.throws(act, { code });
    assert.equal(this.fingerprint(), before);
  }
}
