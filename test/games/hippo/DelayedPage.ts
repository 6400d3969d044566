import { Decoder, Encoder } from "@colyseus/schema";
import { HippoState } from "../../../src/games/hippo/state.ts";
import { OwnHippo } from "../../../src/games/hippo/web/pond/OwnHippo.ts";
import { RoundClock } from "../../../src/web/session/RoundClock.ts";
import { seededRandom } from "../../../src/session/chance.ts";
import { Game } from "./Game.ts";

/** One direction of a link. As over TCP, nothing overtakes. */
class Pipe {
  readonly #waiting = [];

  constructor(private readonly delayMs: () => number) {}

  put(nowMs, deliver) {
    this.#waiting.push({ dueMs: nowMs + this.delayMs(), deliver });
  }

  drain(nowMs) {
    while (this.#waiting[0]?.dueMs <= nowMs) this.#waiting.shift().deliver();
  }
}

/** A round in which Ada plays on our page's own clock and steering, behind a slow link. Time passes 1 ms at a go. */
export class DelayedPage {
  readonly game;
  /** The state as the page has heard it. */
  readonly state = new HippoState();
  readonly own;
  /** The foods that the page showed her hippo swallow, by instance id. */
  readonly swallowed = new Map();
  scene;
  /** Called before each frame, to steer. */
  onFrame = () => undefined;

  readonly #clock = new RoundClock();
  readonly #decoder = new Decoder(this.state);
  readonly #encoder;
  readonly #up;
  readonly #down;
  readonly #frameMs;
  #nowMs = 0;

  /** With `jitter`, each message takes anything up to `delayMs`. */
  constructor({ delayMs, jitter = false, frameMs = 17, ...setting }) {
    const random = seededRandom(1, delayMs);
    const delay = () => (jitter ? random() * delayMs : delayMs);
    [this.#up, this.#down] = [new Pipe(delay), new Pipe(delay)];
    this.#frameMs = frameMs;
    this.game = Game.started({ roundSeconds: 900, ...setting });
    this.own = new OwnHippo((move) => {
      const sent = structuredClone(move);
      this.#up.put(this.#nowMs, () => this.game.send("Ada", "PLAYER_MOVE", sent));
    });
    this.#encoder = new Encoder(this.game.state);
    const whole = Buffer.from(this.#encoder.encodeAll());
    this.#encoder.discardChanges();
    this.#hear(whole);
  }

  /** The instance ids of what the server has scored for her. */
  get scored() {
    return this.game.all("catch").flatMap(({ userId, food }) => (userId === "Ada" ? food.instanceId : []));
  }

  get hippo() {
    return this.state.players.get("Ada");
  }

  run(ms) {
    const untilMs = this.#nowMs + ms;
    this.runUntil(() => this.#nowMs >= untilMs);
  }

  runUntil(condition) {
    const realNow = Object.getOwnPropertyDescriptor(performance, "now");
    performance.now = () => this.#nowMs;
    try {
      for (const startMs = this.#nowMs; !condition(); this.#tick()) {
        if (this.#nowMs - startMs > 1_000_000) throw new Error(`Never happened: ${condition}`);
      }
    } finally {
      if (realNow) Object.defineProperty(performance, "now", realNow);
      else delete performance.now;
    }
  }

  #tick() {
    const nowMs = ++this.#nowMs;
    this.#up.drain(nowMs);
    if (nowMs % 50 === 0) {
      this.game.play(50);
      const patch = Buffer.from(this.#encoder.encode());
      this.#encoder.discardChanges();
      if (patch.length > 0) this.#hear(patch);
    }
    this.#down.drain(nowMs);
    if (nowMs % this.#frameMs === 0 && ["playing", "paused"].includes(this.state.phase)) this.#paint();
  }

  #hear(bytes) {
    this.#down.put(this.#nowMs, () => {
      this.#decoder.decode(bytes);
      this.#clock.follow(this.state);
    });
  }

  #paint() {
    if (this.scene) this.onFrame();
    const before = [...this.state.foods].filter(([id]) => this.scene?.shows(id));
    this.scene = this.own.advance(this.state, this.hippo, this.#clock.elapsedMs, true);
    for (const [id, { foodId, lasting }] of before) {
      const ringed = lasting || foodId === this.state.target.foodId;
      if (!this.scene.shows(id)) this.swallowed.set(id, { ringed, atMs: this.scene.elapsedMs });
    }
  }
}
