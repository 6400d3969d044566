import {
  alongEdge,
  HIPPO_SPEED,
  hippoPosition,
  POND_CENTRE,
  POND_SIZE,
  squareDistance,
  touchingDistance,
} from "../../../../src/games/hippo/pond.ts";

const FRAME_MS = 16;
const REPORT_EVERY_MS = 40;
const GROWN_MS = 5000;

/**
 * Plays a hippo as the original page does. It sees foods where the last frame put them, moves and finds its
 * catches by itself, times its own growth, and jumps to mid-edge without a word when that starts or ends.
 * Its child darts to and fro, and goes for a food only at the last moment.
 */
export class PageHippo {
  /** Each food that it claimed, and what its clock then showed. */
  claims = [];
  growths = 0;
  #along = POND_CENTRE;
  #shape = "";
  #target;
  #verb;
  #drawnAt = performance.now();
  #reportedAt = 0;
  #shrinking;
  #drawing = setInterval(() => this.#draw(), FRAME_MS);

  constructor(
    readonly client,
    readonly edge,
  ) {
    client.socket.on("message", () => {
      const { type, payload } = client.frames.at(-1);
      if (type === "AAC_TARGET_FOOD") [this.#target, this.#verb] = [payload.targetFoodId, payload.effect];
      if (type === "GAME_OVER") this.#stop();
    });
    client.socket.on("close", () => this.#stop());
    client.send("SET_EDGE", { edge });
  }

  get #place() {
    return hippoPosition(this.edge, this.#along, this.#shape);
  }

  #draw() {
    const foods = this.client.foods
      .filter(({ instanceId }) => this.claims.every((claim) => claim.instanceId !== instanceId))
      .map((food) => ({ ...food, x: food.x * POND_SIZE, y: food.y * POND_SIZE }));
    this.#steer(foods.find(({ instanceId }) => instanceId.endsWith(`-${this.client.userId}`)));
    for (const food of foods) {
      if (squareDistance(this.#place, food) < touchingDistance(this.#shape)) this.#claim(food);
    }
  }

  #steer(food) {
    const now = performance.now();
    const stride = (HIPPO_SPEED * (now - this.#drawnAt)) / 1000;
    this.#drawnAt = now;
    const isDue = food && squareDistance(food, { x: POND_CENTRE, y: POND_CENTRE }) > 220;
    const goal = isDue ? alongEdge(this.edge, food) : POND_CENTRE + 450 * Math.sin(now / 300);
    this.#along += Math.min(Math.max(goal - this.#along, -stride), stride);
    if (now - this.#reportedAt <= REPORT_EVERY_MS) return;
    this.#reportedAt = now;
    this.client.send("PLAYER_MOVE", this.#place);
  }

  #claim({ instanceId, foodId }) {
    const { client } = this;
    const isCorrect = foodId === this.#target;
    const effect = this.#verb;
    if (isCorrect && effect) {
      if (effect.id === "grow") this.#grow();
      client.send("PLAYER_EFFECT_APPLIED", { targetUserId: client.userId, effect });
      this.#verb = null;
    }
    client.send("FRUIT_EATEN_BY_PLAYER", { isCorrect, allowPenalty: true, effect: effect?.id });
    client.send("FRUIT_EATEN", { instanceId });
    this.claims.push({ instanceId, ...client.last("TIMER_UPDATE") });
  }

  #grow() {
    const resize = (shape) => ([this.#shape, this.#along] = [shape, POND_CENTRE]);
    resize("grow");
    this.growths++;
    this.#shrinking = setTimeout(resize, GROWN_MS, "");
  }

  #stop() {
    clearInterval(this.#drawing);
    clearTimeout(this.#shrinking);
  }
}
