import {
  foodPosition,
  hippoPosition,
  squareDistance,
  touchingDistance,
} from "../../../src/games/hippo/pond.ts";
import { STEP_MS } from "../../../src/protocol/bounds.ts";

/**
 * Plays Ada on the bottom edge as the original page does, `lagMs` from the server each way. It sees old foods,
 * grows by its own clock, and snaps to mid-edge without a word. Each second it runs to its next goal, or rests.
 */
export class LaggingPage {
  deliveredClaims = 0;
  readonly #incoming = [];
  /** One list of messages for each step. */
  readonly #outgoing = [];
  readonly #claimed = new Set();
  #x = 512;
  #grownUntilMs = 0;
  #spentPick = -1;

  constructor(
    private readonly game,
    private readonly habits,
  ) {}

  drawFrame() {
    const { state, elapsedMs } = this.game;
    const foods = [...state.foods].map(([id, food]) => ({
      id,
      foodId: food.foodId,
      ...foodPosition(food, elapsedMs),
    }));
    const seen = this.#delay(this.#incoming, {
      foods,
      target: state.target.toJSON(),
      pick: state.round.picks,
    });
    const messages = [...this.#move(), ...(seen ? this.#eat(seen) : [])];
    for (const [type, payload] of this.#delay(this.#outgoing, messages) ?? []) {
      this.game.send("Ada", type, payload);
      if (type.startsWith("FRUIT_EATEN")) this.deliveredClaims++;
    }
  }

  #delay(link, item) {
    return link.push(item) > this.habits.lagMs / STEP_MS ? link.shift() : undefined;
  }

  get #shape() {
    return this.game.elapsedMs < this.#grownUntilMs ? "grow" : "";
  }

  get #centre() {
    return hippoPosition("bottom", this.#x, this.#shape);
  }

  *#move() {
    const { elapsedMs } = this.game;
    const { goals } = this.habits;
    const goal = goals[Math.floor(elapsedMs / 1000) % goals.length];
    if (elapsedMs === this.#grownUntilMs) this.#x = 512;
    if (goal === null) return;
    this.#x += Math.min(Math.max(goal - this.#x, -41), 41);
    yield ["PLAYER_MOVE", this.#centre];
  }

  *#eat({ foods, target, pick }) {
    const reach = touchingDistance(this.#shape);
    const food = foods.find((at) => !this.#claimed.has(at.id) && squareDistance(at, this.#centre) < reach);
    if (!food) return;
    this.#claimed.add(food.id);
    if (food.foodId === target.foodId && target.effect === "grow" && this.#spentPick !== pick) {
      this.#x = 512;
      this.#grownUntilMs = this.game.elapsedMs + 5000;
      this.#spentPick = pick;
      yield ["PLAYER_EFFECT_APPLIED", { effect: "grow" }];
    }
    yield [this.habits.namesFoods ? "FRUIT_EATEN" : "FRUIT_EATEN_BY_PLAYER", { instanceId: food.id }];
  }
}
