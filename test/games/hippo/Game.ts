import { HippoRoom } from "../../../src/games/hippo/HippoRoom.ts";
import { foodPosition } from "../../../src/games/hippo/pond.ts";
import { TestSession } from "../../support/TestSession.ts";

/** A session of Hungry Hippos, with a clock that the test steps. */
export class Game extends TestSession {
  constructor(seed = 1) {
    super(HippoRoom.game, seed);
  }

  blank() {
    return new Game(this.seed);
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

  pick(food, effect?) {
    this.send("Voice", "AAC_FOOD_SELECTED", { food, effect });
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
}
