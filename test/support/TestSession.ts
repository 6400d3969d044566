import assert from "node:assert/strict";
import { STEP_MS } from "../../src/protocol/bounds.ts";
import { parseCommand } from "../../src/protocol/parse.ts";
import { join } from "../../src/session/joining.ts";
import { drop, leave } from "../../src/session/leaving.ts";
import { perform } from "../../src/session/rules.ts";
import { Session } from "../../src/session/Session.ts";
import { restoreSnapshot, sessionSnapshot, takeSnapshot } from "../../src/session/snapshot.ts";
import { step } from "../../src/session/step.ts";
import { passTime } from "../../src/session/timeouts.ts";

/** A session of any game, with a clock that the test steps. People are called by name. */
export class TestSession {
  readonly events = [];
  readonly session;

  constructor(
    readonly game,
    readonly seed = 1,
  ) {
    this.session = new Session(game, {
      emit: (event) => this.events.push({ ...event, userId: event.seat?.userId, atMs: this.elapsedMs }),
      nextRound: () => ({ id: `round-${seed}`, seed }),
      timestamp: () => "2026-01-01T09:00:00.000Z",
    });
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
    perform(this.session, name && this.seat(name), parseCommand(this.game.messages, type, payload));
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

  /** An empty session of the same class, game and seed. */
  blank() {
    return new TestSession(this.game, this.seed);
  }

  /** A new game from this one's snapshot, as it comes back from the store. */
  restored() {
    const game = this.blank();
    restoreSnapshot(
      game.session,
      sessionSnapshot.parse(JSON.parse(JSON.stringify(takeSnapshot(this.session)))),
    );
    return game;
  }

  /** All that could change: what is stored, what is not, and what has been announced. */
  fingerprint() {
    const { session } = this;
    const unstored = [session.quietMs, session.recovery, session.seats.map(({ hidden }) => hidden)];
    const withMaps = (_key, value) => (value instanceof Map ? value.size : value);
    return (
      JSON.stringify(takeSnapshot(session)) +
      JSON.stringify([unstored, session.round?.hidden, this.events.length], withMaps)
    );
  }

  /** Asserts that the act is refused with this code, and changes nothing. */
  refuses(code, act) {
    const before = this.fingerprint();
    assert.throws(act, { code });
    assert.equal(this.fingerprint(), before);
  }
}
