import assert from "node:assert/strict";
import { FoodFrames } from "../../../../src/games/hippo/legacy/FoodFrames.ts";
import { foodPosition, POND_SIZE } from "../../../../src/games/hippo/pond.ts";
import { step } from "../../../../src/session/step.ts";
import { Game } from "../Game.ts";

const share = (pixels) => Math.round((pixels / POND_SIZE) * 1000) / 1000 + 0;

describe("the frame of the foods", () => {
  it("gives each food's place at every step of two rounds, outside the pond too", () => {
    const game = Game.lobby({ hippos: ["Ada", 'Zoë "🦛"', "李", "Ben"], roundSeconds: 40, pace: 1.5 });
    const { session, state } = game;
    const frames = new FoodFrames();
    const places = [];
    for (const mode of ["Easy", "Hard"]) {
      game.send("Teacher", "START_GAME", { mode });
      for (; session.round; step(session)) {
        const bytes = Buffer.from(frames.next(state, session.round, "id"));
        const { foods } = JSON.parse(bytes.toString("utf8", bytes[1] === 126 ? 4 : 2)).payload;
        assert.deepEqual(
          foods.map(({ instanceId, x, y }) => ({ instanceId, x, y })),
          Array.from(state.foods, ([instanceId, food]) => {
            const { x, y } = foodPosition(food, game.elapsedMs);
            return { instanceId, x: share(x), y: share(y) };
          }),
        );
        places.push(...foods.map(({ x }) => x));
      }
    }
    assert.ok(places.some((x) => x < 0) && places.some((x) => x > 1));
  });
});
