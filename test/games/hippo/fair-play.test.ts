import assert from "node:assert/strict";
import fc from "fast-check";
import { foodPosition, overlap } from "../../../src/games/hippo/pond.ts";
import { DelayedPage } from "./DelayedPage.ts";
import { Game } from "./Game.ts";
import { lastMomentGoal } from "./lastMoment.ts";

/** Goes for each ringed food, and dodges each other one, at the last moment. */
function playLate(page) {
  page.onFrame = () => {
    const [, food] = [...page.state.foods].find(([id]) => id.endsWith("-Ada") && page.scene.shows(id)) ?? [];
    if (!food) return;
    const flight = { ...foodPosition(food, page.scene.elapsedMs), vx: food.vx, vy: food.vy };
    const wanted = food.lasting || food.foodId === page.state.target.foodId;
    page.own.steering.goTo(lastMomentGoal(flight, wanted, page.hippo.effect === "grow"));
  };
}

function assertScoredAsShown(page) {
  page.run(700);
  const isSettled = (id) =>
    !(page.swallowed.get(id)?.atMs > page.scene.elapsedMs - 700) || page.scored.includes(id);
  assert.deepEqual(page.scored, [...page.swallowed.keys()].filter(isSettled));
  for (const { food, correct } of page.game.all("catch")) {
    if (page.swallowed.get(food.instanceId)?.ringed) assert.ok(correct, `${food.instanceId} had its ring`);
  }
}

/** Waits beside the first food, and runs into it from this play time on. */
function dartAt(page, atMs) {
  page.onFrame = () => {
    const [food] = page.state.foods.values();
    if (!food) return;
    const { x } = foodPosition(food, atMs);
    page.own.steering.goTo(page.scene.elapsedMs < atMs ? x + (x > 512 ? -130 : 130) : x);
  };
}

describe("what the child saw counts", function () {
  this.timeout(30_000);
  const HARD = { mode: "Hard", pace: 1.5 };
  const LINKS = [
    ...[0, 50, 150, 250].map((delayMs) => ({ delayMs })),
    { delayMs: 250, jitter: true },
    { delayMs: 250, frameMs: 70 },
  ];

  for (const link of LINKS) {
    it(`loses none of 100 catches and punishes no dodge, with verbs and pauses, at ${JSON.stringify(link)}`, () => {
      const page = new DelayedPage({ ...link, ...HARD, foods: ["apple", "pear", "leek"] });
      const { game } = page;
      playLate(page);
      for (let turn = 0; page.swallowed.size < 100; turn++) {
        game.pick(["apple", "apple", "pear"][turn % 3], [null, "grow", null, "freeze", "burn"][turn % 5]);
        page.run(5130);
        game.send("Teacher", "PAUSE_GAME");
        page.run([20, 300, 900][turn % 3]);
        game.send("Teacher", "RESUME_GAME");
        page.run(2270);
      }
      assertScoredAsShown(page);
      const dodged = game.all("wave").length - page.scored.length;
      assert.ok(dodged > 10 && game.all("effect").length > 10, `${dodged} foods were let pass`);
    });
  }

  // With seed 1 in Easy, the first food is level with the hippo from about 7 s to 8.5 s.
  for (const delayMs of [0, 250]) {
    it(`scores a catch on the round's last frames at ${delayMs} ms`, () => {
      const page = new DelayedPage({ delayMs, roundSeconds: 8 });
      dartAt(page, 7920);
      page.runUntil(() => page.state.phase === "over");
      assert.ok(page.swallowed.get("food-1-Ada").atMs > 7950);
      assert.deepEqual(page.game.scores, { Ada: 1 });
    });

    for (const command of ["END_ROUND", "PAUSE_GAME"]) {
      it(`scores a catch that was on its way at ${command} at ${delayMs} ms`, () => {
        const page = new DelayedPage({ delayMs });
        dartAt(page, 7900);
        page.runUntil(() => page.game.elapsedMs === 8000);
        page.game.send("Teacher", command);
        page.run(1000);
        assert.deepEqual([page.swallowed.size, page.game.scores], [1, { Ada: 1 }]);
      });
    }
  }

  it("still moves a hippo whose frames come too late, and finds its catches", () => {
    const page = new DelayedPage({ delayMs: 600 });
    page.runUntil(() => page.state.foods?.size > 0);
    page.own.steering.goTo(page.game.placeOf("food-1-Ada").x);
    page.run(7000);
    assert.equal(page.scored[0], "food-1-Ada");
  });

  it("gives a food to both hippos that were shown to catch it", () => {
    const corner = (seed) => {
      const game = Game.started({ seed, hippos: ["Ada", "Ben", "Cy"] });
      return game.placeOf(game.nextFood(), 451).x > 940;
    };
    const seed = Array.from({ length: 200 }, (_, index) => index).find(corner);
    const page = new DelayedPage({ delayMs: 250, seed, hippos: ["Ada", "Ben", "Cy"] });
    page.run(1000);
    page.own.steering.goTo(1024);
    page.game.send("Cy", "PLAYER_MOVE", { x: 1024, y: 1024 });
    page.run(12_000);
    const eaters = page.game.all("catch").filter(({ food }) => food.instanceId === "food-1-Ada");
    assert.deepEqual(eaters.map(({ userId }) => userId).sort(), ["Ada", "Cy"]);
  });
});

describe("a client that lies in its frames", () => {
  const show = (game, frames, x = frames.at(-1)[1]) => game.send("Ada", "PLAYER_MOVE", { x, y: 963, frames });

  /** Ada stands in the corner that is farther from her first food. */
  function farFromFood(setting = {}) {
    const game = Game.started(setting);
    const id = game.nextFood();
    const corner = game.placeOf(id).x > 512 ? 61 : 963;
    show(game, [[game.elapsedMs, 512]], corner);
    game.playUntilDepth(id, 450);
    return { game, id, corner, food: game.state.foods.get(id) };
  }

  it("cannot jump to a food, nor name one that it does not touch", () => {
    const { game, id, corner } = farFromFood();
    const now = game.elapsedMs;
    show(
      game,
      [
        [now - 1, corner, [id]],
        [now, game.placeOf(id, 450).x, [id]],
      ],
      corner,
    );
    game.play(2000);
    assert.deepEqual(
      game.all("catch").filter(({ food }) => food.instanceId === id),
      [],
    );
  });

  it("cannot go back further than the bound, nor ahead of the server", () => {
    const { game, id, corner } = farFromFood();
    const [touchMs, { x }] = [game.elapsedMs, game.placeOf(id, 450)];
    show(
      game,
      [
        [touchMs, corner],
        [touchMs + 900, corner],
      ],
      corner,
    );
    game.play(1700);
    show(
      game,
      [
        [touchMs - 1500, corner],
        [touchMs, x, [id]],
      ],
      corner,
    );
    const next = game.state.foods.get("food-2-Ada");
    const aheadMs = next.launchedAtMs + (450 / next.vy) * 1000;
    show(game, [[Math.round(aheadMs), foodPosition(next, aheadMs).x, ["food-2-Ada"]]], corner);
    assert.deepEqual(game.all("catch"), []);
  });

  it("does not get past a wrong food by keeping quiet about it", () => {
    const game = Game.started({ mode: "Hard" });
    const id = game.nextFood();
    game.pick(game.state.target.foodId === "leek" ? "pear" : "leek");
    show(game, [[game.elapsedMs, 512]], game.placeOf(id).x);
    game.play(6000);
    assert.deepEqual([game.all("catch")[0].food.instanceId, game.all("catch")[0].correct], [id, false]);
  });

  it("is frozen for the whole time, however late it admits it", () => {
    const game = Game.lobby({ mode: "Hard" });
    game.pick("apple", "freeze");
    game.send("Teacher", "START_GAME");
    show(game, [[0, 512]]);
    game.catchFood("Ada", game.nextFood());
    const places = [];
    for (let step = 0; step < 60; step++) {
      game.play(50);
      show(game, [[game.elapsedMs, step % 8 < 4 ? 0 : 1024]]);
      places.push(game.player("Ada").x);
    }
    const stuckSteps = places.filter((x, index) => x === places[index - 1]).length;
    assert.ok(stuckSteps >= 39, `stuck for ${stuckSteps} steps`);
  });

  it("never outruns the hippo's speed, and catches only what it touches on that way", () => {
    const lie = fc.tuple(
      fc.integer({ min: -1500, max: 500 }),
      fc.integer({ min: -200, max: 1200 }),
      fc.nat(6),
    );
    let catches = 0;
    const property = fc.property(
      fc.nat(),
      fc.array(lie, { minLength: 150, maxLength: 150 }),
      (seed, lies) => {
        const game = Game.started({ seed, pace: 1.5 });
        const { hidden, player } = game.seat("Ada");
        show(game, [[0, 512]]);
        for (const [offsetMs, along, steps] of lies) {
          game.play(steps * 50);
          const foods = new Map(game.state.foods);
          const before = { x: player.x, atMs: hidden.walkedUntilMs, catches: game.all("catch").length };
          show(game, [[Math.max(0, game.elapsedMs + offsetMs), along, [...foods.keys()]]]);
          const spentMs = hidden.walkedUntilMs - before.atMs;
          assert.ok(
            before.atMs >= game.elapsedMs - 650 && spentMs >= 0 && hidden.walkedUntilMs <= game.elapsedMs,
          );
          assert.ok(Math.abs(player.x - before.x) <= spentMs * 0.82 + 1);
          for (const { food } of game.all("catch").slice(before.catches)) {
            const flight =
              foods.get(food.instanceId) ?? game.session.round.hidden.goneFoods.get(food.instanceId).food;
            assert.ok(overlap(player, flight, hidden.walkedUntilMs) > -spentMs * (0.82 + 0.15));
            catches++;
          }
        }
        const eaten = game.all("catch").map(({ food }) => food.instanceId);
        assert.equal(new Set(eaten).size, eaten.length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 20 });
    assert.ok(catches > 20, `${catches} catches`);
  });
});
