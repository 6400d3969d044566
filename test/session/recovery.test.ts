import assert from "node:assert/strict";
import { Game } from "../games/hippo/Game.ts";
import { takeSnapshot } from "../../src/session/snapshot.ts";

const EVERYONE = { Teacher: "Presenter", Voice: "AAC User", Ada: "Hippo Player" };
const MINUTE = 60_000;

function bringBack(game, ...names) {
  for (const name of names) game.join(name, EVERYONE[name]);
}

function restoredMidRound(beforehand = (_game) => undefined) {
  const game = Game.started();
  game.play(4250);
  beforehand(game);
  return game.restored();
}

describe("a restored round", () => {
  it("waits, with its clock stopped, and goes on when all are back", () => {
    const game = restoredMidRound();
    game.play(MINUTE);
    bringBack(game, "Teacher", "Ada");
    const { state } = game;
    assert.deepEqual([state.phase, state.waiting, state.timer.elapsedMs], ["paused", true, 4250]);
    assert.equal(game.player("Voice").connected, false);
    bringBack(game, "Voice");
    assert.deepEqual([state.phase, state.waiting, game.elapsedMs], ["playing", false, 4250]);
  });

  it("goes on 10 s after the first is back, and the missing have their 60 s from then", () => {
    const game = restoredMidRound();
    game.wait(5 * MINUTE - 1);
    bringBack(game, "Teacher");
    game.wait(5000);
    bringBack(game, "Voice");
    game.wait(4999);
    assert.equal(game.state.phase, "paused");
    game.wait(1);
    assert.equal(game.state.phase, "playing");
    game.play(59_950);
    assert.ok(game.names.includes("Ada"));
    game.play(50);
    assert.ok(!game.names.includes("Ada"));
  });

  it("is closed, unfinished, if nobody is back in 5 min", () => {
    const game = restoredMidRound();
    game.wait(5 * MINUTE - 1);
    assert.equal(game.closed, undefined);
    game.wait(1);
    assert.deepEqual([game.closed, game.all("end")[0].finished], ["empty", false]);
  });

  it("does not wait for bots or for someone who had dropped, whose time stands still meanwhile", () => {
    const game = restoredMidRound((original) => {
      original.send("Teacher", "ADD_BOT", { role: "Hippo Player" });
      original.drop("Teacher");
      original.play(20_000);
    });
    game.wait(4 * MINUTE);
    bringBack(game, "Voice", "Ada");
    game.play(39_950);
    assert.deepEqual([game.state.phase, game.names.includes("Teacher")], ["playing", true]);
    game.play(50);
    assert.ok(!game.names.includes("Teacher"));
  });

  it("stays paused if the host had paused it, or does so during the wait", () => {
    const pausedBefore = restoredMidRound((original) => original.send("Teacher", "PAUSE_GAME"));
    const pausedSince = restoredMidRound();
    bringBack(pausedSince, "Teacher");
    pausedSince.send("Teacher", "PAUSE_GAME");
    for (const game of [pausedBefore, pausedSince]) {
      bringBack(game, "Teacher", "Voice", "Ada");
      assert.deepEqual([game.state.phase, game.state.waiting], ["paused", false]);
    }
  });

  it("goes on at once when the host says so", () => {
    const game = restoredMidRound();
    bringBack(game, "Teacher");
    game.send("Teacher", "RESUME_GAME");
    assert.deepEqual([game.state.phase, game.state.waiting, game.all("drop").length], ["playing", false, 2]);
  });

  it("can be restored again while it waits", () => {
    const once = restoredMidRound();
    bringBack(once, "Teacher");
    const twice = once.restored();
    bringBack(twice, "Voice", "Ada");
    assert.ok(twice.state.waiting);
    bringBack(twice, "Teacher");
    assert.equal(twice.state.phase, "playing");
  });

  it("still counts a claim from before, which a pause was holding", () => {
    const original = Game.started({ control: "reported" });
    const instanceId = original.nextFood();
    original.send("Ada", "PLAYER_MOVE", original.placeOf(instanceId));
    original.playUntilDepth(instanceId, 400);
    original.send("Teacher", "PAUSE_GAME");
    original.send("Ada", "FRUIT_EATEN", { instanceId });
    const game = original.restored();
    bringBack(game, "Teacher", "Voice", "Ada");
    game.send("Teacher", "RESUME_GAME");
    assert.deepEqual(game.scores, { Ada: 1 });
  });

  it("that nobody had joined waits for nobody", () => {
    const original = new Game();
    original.send(undefined, "START_GAME");
    assert.equal(original.restored().state.phase, "playing");
  });
});

describe("a restored lobby", () => {
  it("stops its presenter's 10 s while it waits", () => {
    const original = Game.lobby();
    original.drop("Teacher");
    original.wait(4000);
    const game = original.restored();
    game.wait(MINUTE);
    bringBack(game, "Voice", "Ada");
    game.wait(5999);
    assert.equal(game.closed, undefined);
    game.wait(1);
    assert.equal(game.closed, "host-left");
  });

  it("keeps the keys to its seats", () => {
    const original = new Game();
    original.join("Ada", "Hippo Player", { key: "digest" });
    assert.equal(takeSnapshot(original.restored().session).seats[0].key, "digest");
  });
});
