import assert from "node:assert/strict";
import { Game } from "./Game.ts";

const AWAY_AND_BACK = {
  "changes its role"(game) {
    game.send("Ben", "PLAYER_JOIN", { role: "Spectator" });
    game.send("Ben", "PLAYER_JOIN", { role: "Hippo Player" });
  },
  leaves(game) {
    game.leave("Ben");
    game.join("Ben", "Hippo Player");
  },
};

describe("a frozen hippo", () => {
  for (const [what, awayAndBack] of Object.entries(AWAY_AND_BACK)) {
    it(`that ${what} and comes back is where it was, and thaws no sooner`, () => {
      const game = Game.started({ mode: "Hard", hippos: ["Ada", "Ben"] });
      game.pick("leek", "freeze");
      game.catchFood("Ben", game.nextFood("Ben"));
      game.leave("Ada");
      const before = game.player("Ben").toJSON();
      assert.deepEqual([before.effect, before.edge, before.x === 512], ["freeze", "top", false]);
      game.play(1000);
      awayAndBack(game);
      const { edge, x, y, effect } = game.player("Ben");
      assert.deepEqual({ ...before, edge, x, y, effect }, before);
      game.play(950);
      assert.equal(game.player("Ben").effect, "freeze");
      game.play(50);
      assert.equal(game.player("Ben").effect, "");
    });
  }
});
