import assert from "node:assert/strict";
import { drawFood, randomFor } from "../../../src/games/hippo/chance.ts";
import { foodPosition } from "../../../src/games/hippo/pond.ts";
import { FOOD_IDS } from "../../../src/games/hippo/vocabulary.ts";
import { Game } from "./Game.ts";

/** The foods of the next waves. */
function carried(game, waves) {
  return Array.from({ length: waves }, () => (game.nextFood(), game.all("wave").at(-1).foodId));
}

describe("waves", () => {
  for (const [pace, everyMs] of [
    [1, 3000],
    [0.25, 12_000],
    [1.5, 2000],
  ]) {
    it(`leave every ${everyMs} ms at pace ${pace}, but not at the start or the end`, () => {
      const game = Game.started({ pace });
      game.play(180_000);
      assert.deepEqual(
        game.all("wave").map(({ atMs }) => atMs),
        Array.from({ length: 180_000 / everyMs - 1 }, (_, n) => (n + 1) * everyMs),
      );
    });
  }

  for (const [mode, pace, speed] of [
    ["Easy", 1, 100],
    ["Medium", 1, 125],
    ["Hard", 1, 150],
    ["Easy", 0.25, 25],
    ["Hard", 1.5, 225],
  ]) {
    it(`fly from the centre at ${speed} px/s in ${mode} at pace ${pace}`, () => {
      const game = Game.started({ mode, pace });
      const { x, y } = foodPosition(game.state.foods.get(game.nextFood()), game.elapsedMs + 1000);
      assert.ok(Math.abs(Math.hypot(x - 512, y - 512) - speed) < 0.001);
    });
  }

  it("carry one food for each hippo, named by wave and hippo", () => {
    const game = Game.started({ hippos: ["Ada", "Ben"] });
    game.nextFood();
    assert.deepEqual([...game.state.foods.keys()], ["food-1-Ada", "food-1-Ben"]);
  });

  it("spread over all of 45° to either side", () => {
    const game = Game.started({ hippos: [], roundSeconds: 900, pace: 1.5 });
    game.play(900_000);
    const angles = game.all("wave").map(({ angle }) => angle);
    assert.deepEqual([Math.floor(Math.min(...angles)), Math.ceil(Math.max(...angles))], [-45, 45]);
  });

  it("lose a food once all of it has left the pond", () => {
    const game = Game.started({ control: "reported" });
    const id = game.nextFood();
    const food = game.state.foods.get(id);
    game.playUntil(() => !game.state.foods.has(id));
    const topOf = (ms) => foodPosition(food, ms).y - 61 / 2;
    assert.ok(topOf(game.elapsedMs - 50) <= 1024 && topOf(game.elapsedMs) > 1024);
    assert.deepEqual(game.all("eaten"), []);
  });
});

describe("the target", () => {
  it("is the first wave's food until somebody picks, and then the latest pick", () => {
    const game = Game.started();
    assert.equal(game.state.target.foodId, "");
    const [first] = carried(game, 5);
    assert.deepEqual([game.state.target.foodId, game.all("target").length], [first, 1]);
    game.pick("leek");
    game.pick("pear");
    assert.equal(game.state.target.foodId, "pear");
  });

  it("may be picked in the lobby, or after a round, for the coming one", () => {
    const game = Game.lobby({ roundSeconds: 4 });
    for (const food of ["leek", "pear"]) {
      game.pick(food);
      game.send("Teacher", "START_GAME");
      assert.deepEqual([carried(game, 1), game.state.round.picks], [[food], 1]);
      game.play(1000);
    }
  });
});

describe("the queue", () => {
  it("gives a wave the target first, then the oldest pick, and each food once", () => {
    const game = Game.started();
    for (const food of ["leek", "pear", "leek", "donut", "pizza", "donut"]) game.pick(food);
    assert.deepEqual([carried(game, 4), game.session.hidden.queue], [["donut", "leek", "pear", "pizza"], []]);
  });

  it("holds 10 picks, and drops the oldest for the 11th", () => {
    const game = Game.started();
    for (const food of FOOD_IDS.slice(0, 11)) game.pick(food);
    assert.deepEqual(
      [carried(game, 10), game.session.hidden.queue],
      [[FOOD_IDS[10], ...FOOD_IDS.slice(1, 10)], []],
    );
  });
});

describe("the draw", () => {
  /** How often each food comes when the generator gives each of so many even steps once. */
  function counts(foods, target, steps) {
    const drawn = Array.from({ length: steps }, (_, n) => drawFood(foods, target, () => (n + 0.5) / steps));
    return foods.map((food) => drawn.filter((candidate) => candidate === food).length);
  }

  it("weighs the target 16 and every other food 1", () => {
    assert.deepEqual(counts(["leek", "pear", "donut"], "pear", 18), [1, 16, 1]);
    assert.deepEqual(counts(["leek", "pear", "donut"], "", 3), [1, 1, 1]);
  });

  it("reaches the first food and the last at the generator's bounds", () => {
    const at = (roll) => drawFood(FOOD_IDS, "pear", () => roll);
    assert.deepEqual([at(0), at(1 - 2 ** -53)], ["apple", "sandwich"]);
  });

  it("gives null for an empty list, and a wave then carries nothing", () => {
    assert.equal(drawFood([], "pear", randomFor(1, "wave", 1)), null);
    const game = Game.started();
    game.state.options.foods.clear();
    game.play(7000);
    assert.deepEqual([game.state.foods.size, game.all("wave")], [0, []]);
  });

  it("makes about 16 in 39 waves the target", () => {
    const game = Game.started({ hippos: [], roundSeconds: 900, pace: 1.5 });
    game.pick("pear");
    game.play(900_000);
    const waves = game.all("wave");
    const share = waves.filter(({ foodId }) => foodId === "pear").length / waves.length;
    assert.ok(Math.abs(share - 16 / 39) < 0.07, `${share}`);
  });

  it("keeps to the session's foods, and to a target that was picked from outside them", () => {
    const game = Game.started({ hippos: [], foods: ["leek", "pear"], roundSeconds: 900 });
    assert.deepEqual(new Set(carried(game, 100)), new Set(["leek", "pear"]));
    game.pick("pizza");
    assert.deepEqual(new Set(carried(game, 100).slice(1)), new Set(["leek", "pear", "pizza"]));
  });
});
