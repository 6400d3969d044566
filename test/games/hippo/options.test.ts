import assert from "node:assert/strict";
import { Game } from "./Game.ts";

describe("lastingTarget", () => {
  function pickedOver(setting) {
    const game = Game.started({ mode: "Medium", ...setting });
    game.pick("apple");
    const id = game.nextFood();
    game.pick("pear", "burn");
    return { game, id };
  }

  it("keeps a food right that left as the target, and leaves the next pick its verb", () => {
    const { game, id } = pickedOver({ lastingTarget: true });
    assert.equal(game.state.foods.get(id).lasting, true);
    const { correct, points } = game.catchFood("Ada", id);
    assert.deepEqual([correct, points, game.all("effect")], [true, 1, []]);
    game.catchFood("Ada", "food-2-Ada");
    assert.equal(game.all("effect")[0].verb, "burn");
  });

  it("is off by default", () => {
    const { game, id } = pickedOver({});
    assert.equal(game.catchFood("Ada", id).correct, false);
  });

  it("does not hold for a JSON hippo, whose own screen judges", () => {
    const { game, id } = pickedOver({ lastingTarget: true, control: "reported" });
    game.send("Ada", "PLAYER_MOVE", game.placeOf(id));
    game.playUntilDepth(id, 400);
    game.send("Ada", "FRUIT_EATEN", { instanceId: id });
    assert.equal(game.all("catch")[0].correct, false);
  });

  it("makes no food right that left as another", () => {
    const game = Game.started({ lastingTarget: true });
    game.pick("apple");
    game.pick("pear");
    game.nextFood();
    const { foodId, lasting } = game.state.foods.get(game.nextFood());
    assert.deepEqual([foodId, lasting], ["apple", false]);
  });
});

describe("pickerLeads", () => {
  it("holds the clock and the foods until the first pick, through a restart too", () => {
    const game = Game.started({ pickerLeads: true, countdown: 2, roundSeconds: 10 });
    game.play(60_000);
    const { timer, target, foods } = game.restored().state;
    assert.deepEqual([timer.secondsLeft, timer.standing, target.foodId, foods.size], [10, true, "", 0]);
    game.pick("leek");
    assert.equal(game.state.foods.get(game.nextFood()).foodId, "leek");
    assert.deepEqual([game.elapsedMs, game.all("target")], [3000, []]);
  });

  it("does not wait after a pick in the lobby, nor for a bot", () => {
    const early = Game.lobby({ pickerLeads: true });
    early.pick("leek");
    const robot = Game.lobby({ pickerLeads: true });
    robot.leave("Voice");
    robot.send("Teacher", "ADD_BOT", { role: "AAC User" });
    for (const game of [early, robot]) {
      game.send("Teacher", "START_GAME");
      game.play(1000);
      assert.ok(game.elapsedMs >= 950);
    }
  });
});

describe("coreWords", () => {
  const say = (game, text) => game.send("Voice", "SAY", { text });

  it("lets the picker start, stop, go on and ask for more, in any of the languages", () => {
    const game = Game.lobby({ coreWords: true, mode: "Medium" });
    const phases = ["stop", "Go!", "stopp", "vamos"].map((text) => (say(game, text), game.state.phase));
    assert.deepEqual(phases, ["lobby", "playing", "paused", "playing"]);
    game.pick("pear", "grow");
    say(game, "المزيد");
    say(game, "more apples");
    assert.deepEqual(
      game.all("pick").map(({ foodId, verb }) => [foodId, verb]),
      [
        ["pear", "grow"],
        ["pear", "grow"],
        ["apple", null],
      ],
    );
  });

  it("is off by default, and is the picker's alone", () => {
    const off = Game.started();
    say(off, "stop");
    off.refuses("FORBIDDEN", () => off.send("Voice", "CORE_WORD", { word: "stop" }));
    const on = Game.started({ coreWords: true });
    on.send("Ada", "SAY", { text: "stop" });
    on.refuses("FORBIDDEN", () => on.send("Ada", "CORE_WORD", { word: "stop" }));
    assert.deepEqual([off.state.phase, on.state.phase], ["playing", "playing"]);
  });
});
