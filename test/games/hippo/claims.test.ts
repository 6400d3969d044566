import assert from "node:assert/strict";
import fc from "fast-check";
import { Game } from "./Game.ts";
import { LaggingPage } from "./LaggingPage.ts";

const reporting = (setting = {}) => Game.started({ control: "reported", mode: "Hard", ...setting });
const claim = (game, instanceId, name = "Ada") => game.send(name, "FRUIT_EATEN", { instanceId });
const moveTo = (game, x) => game.send("Ada", "PLAYER_MOVE", { x, y: 963 });

/** Plays until Ada's next food touches her edge, and puts her there. */
function meetFood(game) {
  const id = game.nextFood();
  moveTo(game, game.placeOf(id).x);
  game.playUntilDepth(id, 400);
  return id;
}

/** Plays until a food that was aimed nearly at mid-edge is almost there, with whatever `beforehand` does first. */
function foodAtMidEdge(game, beforehand = () => undefined) {
  let id = game.nextFood();
  while (Math.abs(game.placeOf(id).x - 512) > 80) id = game.nextFood();
  beforehand();
  game.playUntilDepth(id, 400);
  return id;
}

describe("a hippo that moves itself", () => {
  it("is kept on its edge, with no speed cap", () => {
    const game = reporting();
    game.send("Ada", "PLAYER_MOVE", { x: 5000, y: 100 });
    game.play(50);
    assert.deepEqual([game.player("Ada").x, game.player("Ada").y], [963, 963]);
  });

  it("is shown mid-edge once it has loaded, grown or shrunk, until it reports a move", () => {
    const game = reporting();
    const xAfter = (act) => (act(), game.play(50), game.player("Ada").x);
    const shownAfter = (act) => [xAfter(() => moveTo(game, 200)), xAfter(act)];
    assert.deepEqual(
      shownAfter(() => game.send("Ada", "SET_EDGE", { edge: "bottom" })),
      [200, 512],
    );
    assert.deepEqual(
      shownAfter(() => game.join("Ada", "Hippo Player")),
      [200, 512],
    );
    game.pick("apple", "grow");
    assert.equal(
      xAfter(() => claim(game, meetFood(game))),
      512,
    );
    assert.deepEqual(
      shownAfter(() => game.play(5000)),
      [200, 512],
    );
  });

  it("catches nothing that it does not claim", () => {
    const game = reporting();
    meetFood(game);
    game.play(3000);
    assert.deepEqual(game.all("catch"), []);
  });
});

describe("a claim", () => {
  it("is scored by the rules, whatever it says of itself", () => {
    const game = reporting();
    game.pick("apple");
    meetFood(game);
    game.send("Ada", "PLAYER_EFFECT_APPLIED", { effect: "grow" });
    game.send("Ada", "FRUIT_EATEN_BY_PLAYER", { isCorrect: false, effect: "grow" });
    assert.deepEqual([game.scores, game.all("effect"), game.all("eaten").length], [{ Ada: 1 }, [], 1]);
  });

  it("counts once, however it is repeated and by whom, with no error", () => {
    const game = reporting({ hippos: ["Ada", "Ben"] });
    game.pick("apple", "freeze");
    const id = meetFood(game);
    claim(game, id);
    game.send("Ada", "FRUIT_EATEN_BY_PLAYER");
    game.play(10_000);
    claim(game, id);
    claim(game, id, "Ben");
    assert.deepEqual(
      [game.scores, game.all("catch").length, game.all("effect").length],
      [{ Ada: 1, Ben: 0 }, 1, 1],
    );
  });

  it("is refused from across the pond, from the far end of the edge, too early, and for no food", () => {
    const game = reporting({ hippos: ["Ada", "Ben"] });
    game.refuses("CATCH_REJECTED", () => game.send("Ada", "FRUIT_EATEN_BY_PLAYER"));
    const id = game.nextFood();
    game.refuses("CATCH_REJECTED", () => claim(game, id));
    moveTo(game, game.placeOf(id).x > 512 ? 0 : 1024);
    game.playUntilDepth(id, 450);
    for (const wrong of [id, "food-1-Ben", "food-9-Ada", "__proto__"]) {
      game.refuses("CATCH_REJECTED", () => claim(game, wrong));
    }
    game.refuses("CATCH_REJECTED", () => game.send("Ada", "FRUIT_EATEN_BY_PLAYER"));
  });

  it("counts from 158 px away, as recorded, and not from 180", () => {
    const game = reporting({ mode: "Easy" });
    const id = game.nextFood();
    moveTo(game, game.placeOf(id, 290).x);
    game.playUntilDepth(id, 451 - 180 - 5);
    game.refuses("CATCH_REJECTED", () => claim(game, id));
    game.playUntilDepth(id, 451 - 158 - 5);
    claim(game, id);
    assert.deepEqual(game.scores, { Ada: 1 });
  });

  it("counts from 225 px short along the edge, as a slow page's last report may be, and not from 260", () => {
    const game = reporting();
    const id = foodAtMidEdge(game);
    const passed = [game.placeOf(id, 279).x, game.placeOf(id, 520).x];
    const standShort = (pixels) => moveTo(game, Math.min(...passed) - 92 - pixels);
    standShort(260);
    game.playUntilDepth(id, 500);
    game.refuses("CATCH_REJECTED", () => claim(game, id));
    standShort(225);
    claim(game, id);
    assert.equal(game.all("catch").length, 1);
  });

  for (const [lateMs, counts] of [
    [600, true],
    [1550, false],
  ]) {
    it(`${counts ? "counts" : "is refused"} ${lateMs} ms after its food has left the pond`, () => {
      const game = reporting();
      const id = meetFood(game);
      moveTo(game, game.placeOf(id, 540).x);
      game.playUntil(() => !game.state.foods.has(id));
      game.play(lateMs);
      if (counts) claim(game, id);
      else game.refuses("CATCH_REJECTED", () => claim(game, id));
      assert.deepEqual(game.scores, { Ada: Number(counts) });
    });
  }

  it("counts from mid-edge after a silent snap, and not once the hippo has reported another place", () => {
    const game = reporting();
    const missed = foodAtMidEdge(game, () => moveTo(game, 61));
    game.refuses("CATCH_REJECTED", () => claim(game, missed));
    game.send("Ada", "SET_EDGE", { edge: "bottom" });
    game.play(5000);
    claim(game, foodAtMidEdge(game));
    assert.equal(game.all("catch").length, 1);
  });

  it("counts from mid-edge when the hippo's last move came after the server had shrunk it", () => {
    const game = reporting();
    game.pick("apple", "grow");
    claim(game, meetFood(game));
    game.play(5200);
    moveTo(game, 154);
    game.play(3000);
    claim(game, foodAtMidEdge(game));
    assert.equal(game.all("catch").length, 2);
  });

  it("has a grown hippo's reach while it is grown, and not long after", () => {
    const game = reporting();
    const reachOut = () => {
      const id = game.nextFood();
      moveTo(game, game.placeOf(id, 180).x);
      game.playUntilDepth(id, 180);
      return () => claim(game, id);
    };
    game.pick("apple", "grow");
    claim(game, meetFood(game));
    reachOut()();
    game.play(6500);
    game.refuses("CATCH_REJECTED", reachOut());
  });

  it("has that reach too if the hippo grew by a verb that had just been replaced, but not on its word alone", () => {
    const game = reporting();
    const id = game.nextFood();
    moveTo(game, game.placeOf(id, 180).x);
    game.playUntilDepth(id, 180);
    game.send("Ada", "PLAYER_EFFECT_APPLIED", { effect: "grow" });
    game.refuses("CATCH_REJECTED", () => claim(game, id));
    game.pick("apple", "grow");
    game.pick("pear");
    game.send("Ada", "PLAYER_EFFECT_APPLIED", { effect: "grow" });
    claim(game, id);
    assert.deepEqual([game.all("catch").length, game.all("effect")], [1, []]);
  });

  it("in a pause is verified at once, and counts once on resume", () => {
    const game = reporting({ hippos: ["Ada", "Ben"] });
    const id = meetFood(game);
    game.send("Teacher", "PAUSE_GAME");
    claim(game, id);
    claim(game, id);
    game.refuses("CATCH_REJECTED", () => claim(game, "food-1-Ben"));
    game.play(30_000);
    assert.deepEqual([game.scores.Ada, game.state.foods.has(id)], [0, true]);
    game.send("Teacher", "RESUME_GAME");
    assert.deepEqual([game.scores.Ada, game.state.foods.has(id)], [1, false]);
  });

  it("in a pause allows for the growth that an earlier one in that pause has earned", () => {
    const game = reporting({ mode: "Medium", pace: 1.5 });
    game.pick("apple", "grow");
    const first = game.nextFood();
    const second = game.nextFood();
    game.playUntilDepth(second, 100);
    game.send("Teacher", "PAUSE_GAME");
    for (const id of [first, second]) {
      moveTo(game, game.placeOf(id, id === first ? 450 : 100).x);
      claim(game, id);
    }
    game.send("Teacher", "RESUME_GAME");
    assert.equal(game.all("catch").length, 2);
  });

  it("or a move just after the round's end does nothing, with no error", () => {
    const game = reporting({ roundSeconds: 7 });
    const id = meetFood(game);
    game.playUntil(() => game.state.phase === "over");
    claim(game, id);
    moveTo(game, 100);
    assert.deepEqual([game.scores, game.events.at(-1).type], [{ Ada: 0 }, "end"]);
  });

  it("of another hippo's effect is refused", () => {
    const game = reporting({ hippos: ["Ada", "Ben"] });
    game.refuses("FORBIDDEN", () =>
      game.send("Ada", "PLAYER_EFFECT_APPLIED", { targetUserId: "Ben", effect: "burn" }),
    );
  });
});

describe("an honest page", () => {
  it("has no catch refused or lost, with up to 300 ms of lag each way, in any mode and at any pace", () => {
    let claims = 0;
    const plays = fc.record({
      seed: fc.nat(),
      mode: fc.constantFrom("Easy", "Medium", "Hard"),
      pace: fc.constantFrom(0.25, 1, 1.5),
      lagMs: fc.constantFrom(0, 100, 300, 300),
      namesFoods: fc.boolean(),
      goals: fc.array(fc.option(fc.integer({ min: 61, max: 963 }), { freq: 2 }), { minLength: 5 }),
    });
    const property = fc.property(plays, ({ seed, mode, pace, ...habits }) => {
      const game = reporting({ seed, mode, pace, roundSeconds: 60, hippos: ["Ada", "Ben", "Cy", "Di"] });
      const page = new LaggingPage(game, habits);
      while (game.state.phase === "playing") {
        if (game.elapsedMs % 7000 === 0) game.pick("apple", game.elapsedMs % 14_000 === 0 ? "grow" : null);
        page.drawFrame();
        game.play(50);
      }
      assert.equal(game.all("catch").length, page.deliveredClaims);
      claims += page.deliveredClaims;
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
    assert.ok(claims > 200, `${claims} claims`);
  });
});

describe("the end of a round", () => {
  /** The clock has just reached 0, with the first wave's food at Ada's edge, and Ada there or far from it. */
  function atTheBuzzer({ touching }) {
    const game = reporting({ mode: "Medium", roundSeconds: 7 });
    const id = game.nextFood();
    const { x } = game.placeOf(id);
    moveTo(game, touching ? x : x < 512 ? 963 : 61);
    game.playUntil(() => game.state.timer.secondsLeft === 0);
    return { game, id };
  }

  it("waits for the claim of a catch on the last frame", () => {
    const { game, id } = atTheBuzzer({ touching: true });
    game.play(700);
    claim(game, id);
    game.play(50);
    assert.deepEqual([game.state.phase, game.scores.Ada, game.state.timer.elapsedMs], ["over", 1, 7000]);
  });

  it("waits no longer than 750 ms for it", () => {
    const { game } = atTheBuzzer({ touching: true });
    game.play(750);
    assert.equal(game.state.phase, "over");
  });

  it("does not wait when no hippo touches a food", () => {
    assert.equal(atTheBuzzer({ touching: false }).game.state.phase, "over");
  });
});
