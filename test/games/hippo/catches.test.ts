import assert from "node:assert/strict";
import { Food } from "../../../src/games/hippo/state.ts";
import { VERB_COLORS } from "../../../src/games/hippo/vocabulary.ts";
import { Game } from "./Game.ts";

/** Puts a food that stands still in the pond, plays a step, and gives its catch, if any. */
function offer(game, foodId, { x, y }) {
  const catches = game.all("catch").length;
  game.state.foods.set("still", new Food({ foodId, originX: x, originY: y, vx: 0, vy: 0, launchedAtMs: 0 }));
  game.play(50);
  game.state.foods.delete("still");
  return game.all("catch")[catches];
}

const feed = (game, foodId, name = "Ada") => offer(game, foodId, game.player(name));

function withApples(mode, apples = 0, hippos = ["Ada"]) {
  const game = Game.started({ mode, hippos, pace: 0.25 });
  game.pick("apple");
  for (let n = 0; n < apples; n++) feed(game, "apple");
  return game;
}

describe("a steered hippo", () => {
  it("slides at 820 px/s, stops at its goal, and never leaves its edge or the pond", () => {
    const game = Game.started({ hippos: ["Ada", "Ben", "Cy"] });
    const places = () =>
      ["Ada", "Ben", "Cy"].map((name) => [game.player(name).x, game.player(name).y].join());
    game.send("Ada", "PLAYER_MOVE", { x: 1e308, y: 0 });
    game.send("Ben", "PLAYER_MOVE", { x: 500.4, y: 500 });
    game.send("Cy", "PLAYER_MOVE", { x: 0, y: -5 });
    game.play(500);
    assert.deepEqual(places(), ["922,963", "500,61", "963,102"]);
    game.play(500);
    assert.deepEqual(places(), ["963,963", "500,61", "963,61"]);
  });

  it("does not move outside a round, and starts each round mid-edge", () => {
    const game = Game.started({ roundSeconds: 1 });
    game.send("Ada", "PLAYER_MOVE", { x: 100, y: 0 });
    game.play(1000);
    game.send("Ada", "PLAYER_MOVE", { x: 900, y: 0 });
    game.play(500);
    assert.equal(game.player("Ada").x, 100);
    game.send("Teacher", "START_GAME");
    game.play(500);
    assert.equal(game.player("Ada").x, 512);
  });

  it("catches a food whose square overlaps its own, corners too", () => {
    const game = withApples("Easy");
    const catches = (dx, dy) => offer(game, "apple", { x: 512 + dx, y: 963 - dy }) !== undefined;
    assert.deepEqual(
      [catches(91, 91), catches(-91, 0), catches(92, 0), catches(0, 92)],
      [true, true, false, false],
    );
  });

  it("shares no food: the nearest hippo gets it", () => {
    const game = withApples("Easy", 0, ["Ada", "Ben", "Cy"]);
    game.send("Ada", "PLAYER_MOVE", { x: 900, y: 0 });
    game.send("Cy", "PLAYER_MOVE", { x: 0, y: 900 });
    game.play(1000);
    assert.equal(offer(game, "apple", { x: 935, y: 930 }).userId, "Cy");
    assert.equal(offer(game, "apple", { x: 930, y: 935 }).userId, "Ada");
    assert.deepEqual(game.scores, { Ada: 1, Ben: 0, Cy: 1 });
  });

  it("gains nothing by saying that it caught something", () => {
    const game = Game.started({ mode: "Hard" });
    const instanceId = game.nextFood();
    game.playUntilDepth(instanceId, 330);
    const events = game.events.length;
    game.send("Ada", "FRUIT_EATEN", { instanceId });
    game.send("Ada", "FRUIT_EATEN_BY_PLAYER", { isCorrect: true });
    game.send("Ada", "PLAYER_EFFECT_APPLIED", { effect: "grow" });
    assert.deepEqual([game.events.length, game.scores], [events, { Ada: 0 }]);
  });
});

describe("a catch", () => {
  for (const [mode, cost] of Object.entries({ Easy: 0, Medium: 1, Hard: 1 })) {
    it(`in ${mode} earns 1 if correct and costs ${cost} if wrong, down to 0`, () => {
      const game = withApples(mode);
      const scores = ["pear", "apple", "apple", "pear"].map((food) => feed(game, food).score);
      assert.deepEqual(scores, [0, 1, 2, 2 - cost]);
    });
  }

  it("is judged by the target at that moment, not at the launch", () => {
    const game = Game.started();
    game.pick("apple");
    const apple = game.nextFood();
    game.pick("pear");
    assert.equal(game.catchFood("Ada", apple).correct, false);
  });

  it("counts for the AAC user only if it is correct and was picked", () => {
    const game = Game.started();
    assert.ok(game.catchFood("Ada", game.nextFood()).correct);
    game.pick("leek");
    feed(game, "leek");
    feed(game, "pear");
    assert.deepEqual([game.state.round.picks, game.state.round.picksCaught], [1, 1]);
  });
});

describe("a verb", () => {
  for (const [verb, points, lastsMs, color] of [
    ["freeze", 1, 2000, "#52869eff"],
    ["grow", 2, 5000, "#38a169"],
    ["burn", -2, 1000, "#f35236ff"],
  ]) {
    it(`${verb} is worth ${points}, lasts ${lastsMs} ms and is ${color}`, () => {
      const game = withApples("Medium", 3);
      game.pick("apple", verb);
      assert.deepEqual([feed(game, "apple").score, VERB_COLORS[verb]], [3 + points, color]);
      game.play(lastsMs - 50);
      assert.equal(game.player("Ada").effect, verb);
      game.play(50);
      assert.deepEqual([game.player("Ada").effect, game.all("effect").length], ["", 1]);
    });
  }

  it("freeze stops a hippo for 2 s, and burn does not", () => {
    const moved = ["freeze", "burn"].map((verb) => {
      const game = withApples("Hard");
      game.pick("apple", verb);
      feed(game, "apple");
      game.send("Ada", "PLAYER_MOVE", { x: 0, y: 0 });
      game.play(2050);
      return 512 - game.player("Ada").x;
    });
    assert.deepEqual(moved, [41, 451]);
  });

  it("grow makes a hippo 307 px wide and 154 px in, also in a corner", () => {
    const game = withApples("Hard");
    game.send("Ada", "PLAYER_MOVE", { x: 0, y: 0 });
    game.play(1000);
    game.pick("apple", "grow");
    feed(game, "apple");
    assert.deepEqual([game.player("Ada").x, game.player("Ada").y], [154, 870]);
    assert.ok(offer(game, "apple", { x: 154 + 183, y: 870 - 183 }));
    assert.ok(!offer(game, "apple", { x: 154 + 184, y: 870 }));
    game.play(5100);
    assert.deepEqual([game.player("Ada").x, game.player("Ada").y], [61, 963]);
  });

  it("burn takes no score below 0", () => {
    const game = withApples("Hard", 1);
    game.pick("apple", "burn");
    const { points, score } = feed(game, "apple");
    assert.deepEqual([points, score], [-1, 0]);
  });

  it("comes once to each hippo, on its next correct catch", () => {
    const game = withApples("Hard", 0, ["Ada", "Ben"]);
    game.pick("apple", "grow");
    const points = [["pear"], ["apple"], ["apple"], ["apple", "Ben"]].map(
      (meal) => feed(game, ...meal).points,
    );
    assert.deepEqual(points, [0, 2, 1, 2]);
  });

  it("is replaced by the next pick, with or without a verb, and its effect by the next effect", () => {
    const game = withApples("Hard");
    game.pick("apple", "burn");
    game.pick("apple");
    assert.equal(feed(game, "apple").points, 1);
    for (const verb of ["grow", "freeze"]) {
      game.pick("apple", verb);
      feed(game, "apple");
    }
    assert.deepEqual([game.player("Ada").effect, game.player("Ada").y], ["freeze", 963]);
    game.play(2000);
    assert.equal(game.player("Ada").effect, "");
  });

  it("marks a target at its launch, for each hippo that has not used it", () => {
    const game = withApples("Hard", 0, ["Ada", "Ben"]);
    game.pick("pear");
    game.pick("apple", "freeze");
    feed(game, "apple");
    const marks = () =>
      [game.nextFood(), `food-${game.all("wave").length}-Ben`].map((id) => game.state.foods.get(id).effect);
    assert.deepEqual([...marks(), ...marks()], ["", "freeze", "", ""]);
  });

  it("is ignored in Easy", () => {
    const game = withApples("Easy");
    game.pick("apple", "burn");
    assert.deepEqual([feed(game, "apple").points, game.all("effect"), game.state.target.effect], [1, [], ""]);
  });

  it("that is picked between rounds waits to see the mode", () => {
    const armed = ["Easy", "Hard"].map((mode) => {
      const game = Game.lobby();
      game.pick("apple", "grow");
      game.send("Teacher", "START_GAME", { mode });
      return game.state.target.effect;
    });
    assert.deepEqual(armed, ["", "grow"]);
  });
});
