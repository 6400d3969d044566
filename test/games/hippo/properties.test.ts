import assert from "node:assert/strict";
import fc from "fast-check";
import { returnToSeat } from "../../../src/session/joining.ts";
import { takeSnapshot } from "../../../src/session/snapshot.ts";
import { Game } from "./Game.ts";
import { assertSoundSession } from "./invariants.ts";
import { act, gameFor, scripts } from "./scripts.ts";

const anyScripts = scripts("steered", "reported", "trusted");

/** What has been announced, without the objects that go on changing. */
const story = (game) => game.events.map(({ seat, round, ...event }) => event);

function played(script) {
  const game = gameFor(script);
  for (const action of script.actions) act(game, action);
  return game;
}

describe("whatever people do", function () {
  this.timeout(90_000);
  it("roles, colours and edges stay unique, no score is negative, and every collection stays bounded", () => {
    const property = fc.property(anyScripts, (script) => {
      const game = gameFor(script);
      for (const action of script.actions) {
        act(game, action);
        assertSoundSession(game.session);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("a refusal changes nothing", () => {
    const codes = new Set();
    const property = fc.property(anyScripts, (script) => {
      const game = gameFor(script);
      for (const action of script.actions) {
        const before = game.fingerprint();
        const refusal = act(game, action);
        if (!refusal) continue;
        codes.add(refusal.code);
        assert.equal(game.fingerprint(), before);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
    assert.deepEqual([...codes].sort(), [
      "CATCH_REJECTED",
      "FORBIDDEN",
      "INVALID_MESSAGE",
      "NAME_TAKEN",
      "ROLE_FULL",
    ]);
  });

  it("no food is eaten twice", () => {
    let meals = 0;
    const property = fc.property(scripts("steered", "reported"), (script) => {
      const eaten = new Set();
      for (const { type, food } of played(script).events) {
        if (type === "start") eaten.clear();
        if (type !== "catch") continue;
        assert.ok(!eaten.has(food.instanceId));
        eaten.add(food.instanceId);
        meals++;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
    assert.ok(meals > 100, `${meals} catches`);
  });

  it("the same seed and inputs give the same round", () => {
    const property = fc.property(anyScripts, (script) => {
      const [first, second] = [played(script), played(script)];
      assert.deepEqual([story(first), first.fingerprint()], [story(second), second.fingerprint()]);
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });

  it("a session that is restored at any moment plays on exactly as the original", () => {
    // The rules keep more of a hippo that moves itself than is stored: it joins again, and starts mid-edge.
    const property = fc.property(scripts("steered"), fc.nat(), (script, moment) => {
      const cut = moment % (script.actions.length + 1);
      const original = played({ ...script, actions: script.actions.slice(0, cut) });
      const present = original.session.people.filter(({ player }) => player.connected);
      fc.pre(!original.closed && present.length > 0);
      const restored = original.restored();
      for (const { userId } of present) returnToSeat(restored.session, restored.seat(userId));

      const [expected, actual] = [original, restored].map((game) => {
        game.events.length = 0;
        for (const action of script.actions.slice(cut)) act(game, action);
        return [story(game), takeSnapshot(game.session)];
      });
      assert.deepEqual(actual, expected);
    });
    fc.assert(property, { seed: 5, numRuns: 80 });
  });
});

describe("for any seed", () => {
  it("the four edges get the same task", () => {
    const modes = fc.constantFrom("Easy", "Medium", "Hard");
    const property = fc.property(fc.nat(), modes, (seed, mode) => {
      const game = Game.started({ seed, mode, hippos: ["bottom", "top", "right", "left"] });
      for (let wave = 1; wave <= 5; wave++) {
        const { foodId, vx, vy } = game.state.foods.get(game.nextFood("bottom"));
        assert.ok(vy >= Math.abs(vx));
        const turned = { top: [-vx, -vy], right: [vy, -vx], left: [-vy, vx] };
        for (const [edge, velocity] of Object.entries(turned)) {
          const food = game.state.foods.get(`food-${wave}-${edge}`);
          assert.deepEqual([food.foodId, food.vx, food.vy], [foodId, ...velocity]);
        }
      }
      game.play(30_000);
      assert.equal(new Set(Object.values(game.scores)).size, 1);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });

  it("the next seed gives other waves", () => {
    const property = fc.property(fc.nat(), (seed) => {
      const [one, next] = [seed, seed + 1].map((candidate) => Game.started({ seed: candidate }));
      for (const game of [one, next]) game.nextFood();
      assert.notEqual(one.all("wave")[0].angle, next.all("wave")[0].angle);
    });
    fc.assert(property, { seed: 7, numRuns: 30 });
  });
});
