import assert from "node:assert/strict";
import { Game } from "./Game.ts";

const addBot = (game, role = "Hippo Player") => game.send("Teacher", "ADD_BOT", { role });

describe("a bot", () => {
  it("fills a free seat under a free name, and is marked in the state and the round's record", () => {
    const game = Game.started({ hippos: ["Bot 1", "Ada", "Ben"] });
    addBot(game);
    game.refuses("ROLE_FULL", () => addBot(game));
    game.refuses("ROLE_FULL", () => addBot(game, "AAC User"));
    const marks = (name) => [game.player(name).bot, game.session.round.roster.get(name).bot];
    assert.deepEqual([...marks("Bot 1"), ...marks("Bot 2")], [false, false, true, true]);
  });

  it("gives up its seat to a person outside a round, before a dropped child has to", () => {
    const game = Game.started({ hippos: ["Ada", "Ben", "Cy"] });
    addBot(game);
    game.refuses("ROLE_FULL", () => game.join("Di", "Hippo Player"));
    game.send("Teacher", "RESET_GAME");
    game.drop("Ada");
    game.join("Di", "Hippo Player");
    assert.deepEqual(game.names, ["Teacher", "Voice", "Ada", "Ben", "Cy", "Di"]);
  });

  it("can be removed", () => {
    const game = Game.lobby();
    addBot(game);
    game.send("Teacher", "REMOVE_PLAYER", { targetUserId: "Bot 1" });
    assert.deepEqual(game.scores, { Ada: 0 });
  });

  it("leaves the waves as they would be with a person", () => {
    const [withBot, without] = [Game.started(), Game.started()];
    addBot(withBot);
    for (const game of [withBot, without]) game.play(60_000);
    assert.deepEqual(withBot.all("wave"), without.all("wave"));
  });

  for (const [mode, pace] of [
    ["Easy", 0.25],
    ["Easy", 1],
    ["Hard", 1.5],
  ]) {
    it(`on each edge catches most targets, misses some and dodges most others, in ${mode} at pace ${pace}`, () => {
      const game = Game.started({ hippos: [], mode, pace, roundSeconds: Math.round(220 / pace) });
      for (let n = 0; n < 4; n++) addBot(game);
      game.pick("apple");
      game.playUntil(() => game.state.phase === "over");
      const waves = game.all("wave").slice(0, -2);
      const caught = new Set(game.all("catch").map(({ userId, food }) => `${userId} ${food.instanceId}`));
      for (const bot of Object.keys(game.scores)) {
        const [targets, others] = [true, false].map((isTarget) => {
          const sent = waves.filter(({ foodId }) => (foodId === "apple") === isTarget);
          return sent.filter(({ wave }) => caught.has(`${bot} food-${wave}-${bot}`)).length / sent.length;
        });
        assert.ok(targets > 0.6 && targets < 1 && others < 0.4, `${bot}: ${targets}, ${others}`);
      }
    });
  }

  it("as the AAC user picks every 12 s from the session's foods, with verbs but never burn", () => {
    const game = Game.lobby({ foods: ["leek", "pear"], mode: "Hard", roundSeconds: 600 });
    game.leave("Voice");
    addBot(game, "AAC User");
    game.send("Teacher", "START_GAME");
    game.play(600_000);
    const picks = game.all("pick");
    const different = (field) => new Set(picks.map((pick) => pick[field]));
    assert.deepEqual(
      picks.slice(0, 3).map(({ atMs }) => atMs),
      [1000, 13_000, 25_000],
    );
    assert.deepEqual(different("foodId"), new Set(["leek", "pear"]));
    assert.deepEqual(different("verb"), new Set([null, "grow", "freeze"]));
  });
});
