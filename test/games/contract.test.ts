import assert from "node:assert/strict";
import { GAMES } from "../../src/games/index.ts";
import { eraseName } from "../../src/session/hostPowers.ts";
import { returnToSeat } from "../../src/session/joining.ts";
import { logLinesOf } from "../../src/session/logLines.ts";
import { takeSnapshot } from "../../src/session/snapshot.ts";
import { TestSession } from "../support/TestSession.ts";
import { botRoles } from "./botRoles.ts";

/** A game takes those of these that it knows, which keeps its rounds short. */
const SHORT_ROUND = { roundSeconds: 20, cards: 4, pace: 1.5 };
const LONGEST_ROUND_MS = 20 * 60_000;

for (const { Room } of GAMES) {
  const { game } = Room;
  const [playingRole] = Object.keys(game.roles);

  function started({ seed = 1, people = [] } = {}) {
    const test = new TestSession(game, seed);
    test.join("Teacher", "Presenter");
    for (const role of botRoles(game)) test.send("Teacher", "ADD_BOT", { role });
    for (const name of people) test.join(name, playingRole);
    test.send("Teacher", "SET_OPTIONS", SHORT_ROUND);
    test.send("Teacher", "START_GAME");
    return test;
  }

  function playedOut(test) {
    test.playUntil(() => test.state.phase === "over" || test.elapsedMs > LONGEST_ROUND_MS);
    return test;
  }

  /** What has been announced, without the objects that go on changing. */
  const story = (test) => JSON.stringify(test.events.map(({ seat, round, ...event }) => event));

  describe(`the contract of every game, kept by ${game.name}`, function () {
    this.timeout(90_000);

    it("seats people in each role up to its limit, each with a face of their own", () => {
      const test = new TestSession(game);
      for (const [role, { seats }] of Object.entries(game.roles)) {
        for (let i = 0; i < seats; i++)
          test.join(i === 0 && role === playingRole ? "constructor" : `${role} ${i}`, role);
        test.refuses("ROLE_FULL", () => test.join("One more", role));
      }
      const faces = [...test.state.players.values()].map(({ face }) => face);
      assert.deepEqual(
        [test.state.game, new Set(faces).size, faces.includes("")],
        [game.name, faces.length, false],
      );
    });

    it("holds the seat and score of a player who drops, and gives them back", () => {
      const test = started({ people: ["Ada"] });
      test.play(3000);
      const { role, color, face } = test.player("Ada");
      test.drop("Ada");
      const score = test.scores.Ada;
      test.play(2000);
      assert.equal(test.player("Ada").connected, false);
      test.join("Ada", playingRole);
      const back = test.player("Ada");
      assert.deepEqual([back.connected, back.role, back.color, back.face], [true, role, color, face]);
      assert.ok(test.scores.Ada >= score);
    });

    it("stands still in a pause, and plays on as if there had been none", () => {
      const [paused, straight] = [started(), started()];
      paused.play(4250);
      paused.send("Teacher", "PAUSE_GAME");
      const before = structuredClone(takeSnapshot(paused.session));
      paused.play(30_000);
      assert.deepEqual(takeSnapshot(paused.session), before);
      paused.send("Teacher", "RESUME_GAME");
      assert.deepEqual(takeSnapshot(playedOut(paused).session), takeSnapshot(playedOut(straight).session));
    });

    it("plays the same round from the same seed and inputs, and another from another seed", () => {
      const [first, again, other] = [1, 1, 2].map((seed) => playedOut(started({ seed })));
      assert.deepEqual([story(again), again.fingerprint()], [story(first), first.fingerprint()]);
      assert.notEqual(story(other), story(first));
    });

    it("plays the same round when it is stored and restored at every step", () => {
      const original = started();
      let copy = original;
      while (original.state.phase === "playing") {
        copy = copy.restored();
        returnToSeat(copy.session, copy.seat("Teacher"));
        for (const test of [original, copy]) test.play(50);
        assert.deepEqual(takeSnapshot(copy.session), takeSnapshot(original.session));
      }
    });

    it("is played to its end by bots, who score, and can then be played again", () => {
      const test = playedOut(started());
      assert.deepEqual([test.state.phase, test.all("end").map(({ finished }) => finished)], ["over", [true]]);
      assert.ok(Object.values(test.scores).some((score) => score > 0));
      const lines = test.events.flatMap((event) => logLinesOf(event, test.session));
      assert.ok(
        lines.flatMap(Object.values).every((value) => typeof value !== "object"),
        "log lines are flat",
      );
      test.send("Teacher", "RESET_GAME");
      assert.ok(Object.values(test.scores).every((score) => score === 0));
      test.send("Teacher", "START_GAME");
      assert.equal(playedOut(test).all("end").length, 2);
    });

    it("keeps nothing of a child who is erased, at any moment of a round or after it", () => {
      for (let ms = 0; ; ms += 3000) {
        const test = started();
        test.play(ms);
        for (const { userId } of test.session.seats.filter(({ isBot }) => isBot)) {
          eraseName(test.session, userId);
          assert.ok(!JSON.stringify(takeSnapshot(test.session)).includes(userId), `${userId} after ${ms} ms`);
        }
        if (test.state.phase === "over" && test.all("end")[0].atMs < ms) break;
      }
    });
  });
}
