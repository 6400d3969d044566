import assert from "node:assert/strict";
import { Game } from "./Game.ts";
import { plainState } from "./invariants.ts";

describe("a round", () => {
  it("lasts 180 s, and counts each second down to 0 before it ends", () => {
    const game = Game.started();
    game.play(179_950);
    assert.deepEqual([game.state.phase, game.state.timer.secondsLeft], ["playing", 1]);
    game.play(50);
    assert.deepEqual(
      game.all("second").map(({ secondsLeft }) => secondsLeft),
      Array.from({ length: 180 }, (_, n) => 179 - n),
    );
    assert.deepEqual(
      [game.state.phase, game.events.at(-1).type, game.events.at(-1).finished],
      ["over", "end", true],
    );
  });

  it("ends by wiping foods, queue, target and effects, and keeps people and scores", () => {
    const game = Game.started({ mode: "Hard", roundSeconds: 10 });
    game.pick("apple", "grow");
    game.catchFood("Ada", game.nextFood());
    game.nextFood();
    game.pick("pear", "burn");
    game.playUntil(() => game.state.phase === "over");
    const { foods, target } = game.state;
    assert.deepEqual([foods.size, game.session.hidden.queue, target.foodId, target.effect], [0, [], "", ""]);
    assert.deepEqual([game.player("Ada").effect, game.player("Ada").y], ["", 963]);
    assert.deepEqual([game.names, game.scores], [["Teacher", "Voice", "Ada"], { Ada: 2 }]);
  });

  for (const [command, phase] of [
    ["START_GAME", "playing"],
    ["RESET_GAME", "lobby"],
  ]) {
    it(`leaves its final scores standing, whoever comes or goes, until ${command}`, () => {
      const game = Game.started({ roundSeconds: 9 });
      game.catchFood("Ada", game.nextFood());
      game.playUntil(() => game.state.phase === "over");
      game.leave("Ada");
      game.join("Ben", "Hippo Player");
      assert.deepEqual(game.scores, { Ada: 1 });
      game.send("Teacher", command);
      assert.deepEqual([game.state.phase, game.scores, game.state.timer.secondsLeft], [phase, { Ben: 0 }, 9]);
    });
  }

  it("is cut short by a reset", () => {
    const game = Game.started();
    game.catchFood("Ada", game.nextFood());
    game.send("Teacher", "RESET_GAME");
    assert.deepEqual(
      [game.all("end")[0].finished, game.state.foods.size, game.scores],
      [false, 0, { Ada: 0 }],
    );
  });

  it("takes no notice of another start, from anyone", () => {
    const game = Game.started();
    game.play(4000);
    const before = plainState(game.state);
    for (const name of ["Teacher", "Ada"]) {
      game.send(name, "START_GAME", { mode: "Hard" });
      game.send(name, "START_TIMER");
    }
    assert.deepEqual([plainState(game.state), game.all("start").length], [before, 1]);
  });

  it("takes its mode from START_GAME, else from the options, and from the last round on START_TIMER", () => {
    const game = Game.lobby({ mode: "Medium" });
    const modes = [["START_GAME", { mode: "Hard" }], ["START_TIMER"], ["START_GAME"]].map(
      ([type, payload]) => {
        game.send("Teacher", "RESET_GAME");
        game.send("Teacher", type, payload);
        return game.state.mode;
      },
    );
    assert.deepEqual(modes, ["Hard", "Hard", "Medium"]);
  });

  it("remembers 40 names, and forgets first those who left with the least", () => {
    const game = Game.started();
    game.catchFood("Ada", game.nextFood());
    game.leave("Ada");
    for (let n = 0; n < 100; n++) {
      game.join(`Visitor ${n}`, "Hippo Player");
      game.leave(`Visitor ${n}`);
    }
    const { roster } = game.session.round;
    assert.deepEqual([roster.size, roster.has("Voice"), game.scores.Ada], [40, true, 1]);
  });
});

describe("a pause", () => {
  it("holds the clock, foods, hippos and effects, so that the round is the same with it as without", () => {
    const [paused, unbroken] = [1, 2].map(() => {
      const game = Game.started({ mode: "Hard" });
      game.pick("apple", "grow");
      game.catchFood("Ada", game.nextFood());
      game.nextFood();
      game.send("Ada", "PLAYER_MOVE", { x: 0, y: 0 });
      game.play(50);
      return game;
    });
    paused.send("Teacher", "PAUSE_GAME");
    const before = plainState(paused.state);
    paused.play(20_000);
    assert.deepEqual([plainState(paused.state), before.timer.elapsedMs], [before, 9050]);

    paused.send("Teacher", "RESUME_GAME");
    for (const game of [paused, unbroken]) game.play(2000);
    assert.deepEqual(plainState(paused.state), plainState(unbroken.state));
  });

  it("lets picks count", () => {
    const game = Game.started();
    game.send("Teacher", "PAUSE_GAME");
    game.pick("leek");
    game.send("Teacher", "RESUME_GAME");
    assert.equal(game.state.foods.get(game.nextFood()).foodId, "leek");
  });

  it("is announced once, and needs a round", () => {
    const game = Game.lobby();
    for (const type of ["PAUSE_GAME", "RESUME_GAME"])
      game.refuses("FORBIDDEN", () => game.send("Teacher", type));
    for (const type of ["START_GAME", "PAUSE_GAME", "PAUSE_GAME", "RESUME_GAME", "RESUME_GAME"]) {
      game.send("Teacher", type);
    }
    assert.deepEqual([game.all("pause").length, game.all("resume").length], [1, 1]);
  });
});

describe("options", () => {
  it("start as Easy, pace 1 and all 24 foods", () => {
    const { mode, pace, foods } = new Game().state.options;
    assert.deepEqual([mode, pace, new Set(foods).size], ["Easy", 1, 24]);
  });

  it("change one by one, last for the session, and are fixed during a round", () => {
    const game = Game.lobby({ roundSeconds: 1, foods: ["leek", "pear"] });
    game.send("Teacher", "SET_OPTIONS", { pace: 0.5 });
    assert.equal(game.state.timer.secondsLeft, 1);
    game.send("Teacher", "START_GAME");
    game.refuses("FORBIDDEN", () => game.send("Teacher", "SET_OPTIONS", { mode: "Hard" }));
    game.play(1000);
    assert.equal(game.state.phase, "over");
    game.send("Teacher", "RESET_GAME");
    const expected = { mode: "Easy", roundSeconds: 1, pace: 0.5, foods: ["leek", "pear"] };
    const off = { countdown: 0, lastingTarget: false, pickerLeads: false, coreWords: false };
    assert.deepEqual(game.state.options.toJSON(), { ...expected, ...off });
  });
});
