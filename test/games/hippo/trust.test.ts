import assert from "node:assert/strict";
import { Game } from "./Game.ts";

describe("a trusted seat", () => {
  it("scores as told, in the lobby too, and never below 0", () => {
    const game = Game.lobby({ control: "trusted" });
    const scores = [
      { isCorrect: false, allowPenalty: true },
      { isCorrect: true },
      { isCorrect: true, effect: "grow" },
      { isCorrect: false },
      { isCorrect: false, allowPenalty: true },
      { isCorrect: true, effect: "burn" },
    ].map((told) => (game.send("Ada", "FRUIT_EATEN_BY_PLAYER", told), game.scores.Ada));
    assert.deepEqual(scores, [0, 1, 3, 3, 2, 0]);
  });

  it("pays the mode's penalty unless it says otherwise", () => {
    const game = Game.started({ control: "trusted", mode: "Hard" });
    const told = [{ isCorrect: true }, { isCorrect: false, allowPenalty: false }, { isCorrect: false }];
    for (const payload of told) game.send("Ada", "FRUIT_EATEN_BY_PLAYER", payload);
    assert.deepEqual(
      game.all("catch").map(({ score }) => score),
      [1, 1, 0],
    );
  });

  it("removes any food that it names, known or not, for no points", () => {
    const game = Game.started({ control: "trusted" });
    const ids = [game.nextFood(), "food-12-User123"];
    for (const instanceId of ids) game.send("Ada", "FRUIT_EATEN", { instanceId });
    assert.deepEqual(
      game.all("eaten").map(({ instanceId }) => instanceId),
      ids,
    );
    assert.deepEqual([game.state.foods.size, game.scores], [0, { Ada: 0 }]);
  });

  it("has its effect announced in any phase, and wears it only in a round", () => {
    const game = Game.lobby({ control: "trusted" });
    const worn = () => (
      game.send("Ada", "PLAYER_EFFECT_APPLIED", { effect: "freeze" }),
      game.player("Ada").effect
    );
    assert.equal(worn(), "");
    game.send("Teacher", "START_GAME");
    assert.deepEqual([worn(), game.all("effect").length], ["freeze", 2]);
  });

  it("still acts only in its role and for itself", () => {
    const game = Game.lobby({ control: "trusted", hippos: ["Ada", "Ben"] });
    game.refuses("FORBIDDEN", () => game.send("Voice", "FRUIT_EATEN_BY_PLAYER", { isCorrect: true }));
    game.refuses("FORBIDDEN", () => game.send("Ada", "PLAYER_EFFECT_APPLIED", { targetUserId: "Ben" }));
  });

  it("leaves nothing behind in the lobby, under however many names it scores", () => {
    const game = Game.lobby({ control: "trusted", hippos: ["0"] });
    game.pick("apple");
    for (let n = 0; n < 50; n++) {
      game.send(`${n}`, "FRUIT_EATEN_BY_PLAYER", { isCorrect: true, effect: "grow" });
      game.join(`${n + 1}`, "Hippo Player", { from: `${n}` });
    }
    assert.deepEqual(
      [game.scores, game.session.hidden.verbSpentBy.length, game.state.round.picksCaught],
      [{ 50: 0 }, 0, 0],
    );
  });
});
