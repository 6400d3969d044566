import assert from "node:assert/strict";
import fc from "fast-check";
import { Refusal } from "../../../src/protocol/errors.ts";
import { Game, THREE } from "./Game.ts";
import { assertSoundSession } from "./invariants.ts";
import { commands, names, roleThatSends } from "./valid-commands.ts";

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 16, numRuns });

const seeds = fc.nat();
const modes = fc.constantFrom("classic", "impostor");
/** Each player has one label of their own, and some of a few that others may have too. */
const classes = fc
  .array(fc.subarray(["tea", "rain", "chess", "cats", "sand", "jam"]), { minLength: 3, maxLength: 9 })
  .map((hands) =>
    Object.fromEntries(hands.map((labels, index) => [`P${index}`, [`own ${index}`, ...labels]])),
  );

describe("Whose Is It?, in any class", function () {
  this.timeout(60_000);

  it("gives the points that its rules promise", () => {
    const picks = fc.array(fc.option(fc.nat(3)), { minLength: 9, maxLength: 9 });
    check(200, classes, modes, seeds, picks, (shared, mode, seed, picks) => {
      const game = new Game(shared, { mode }, seed).start().to("guess");
      const { card, impostor } = game.deal;
      const owners = game.players.filter((name) => shared[name].includes(card.label));
      const votes = {};
      game.players.forEach((name, index) => {
        const target = game.players.filter((other) => other !== name)[picks[index] ?? -1];
        if (target) game.vote(name, (votes[name] = target));
      });
      game.to("reveal");

      const count = (name) => Object.values(votes).filter((target) => target === name).length;
      const guessers = Object.keys(votes).filter((name) => !owners.includes(name));
      const caught = game.players.every((name) => name === impostor || count(name) < count(impostor));
      const fooled = guessers.length > 0 && guessers.every((name) => !owners.includes(votes[name]));
      const due = (name) => {
        if (impostor) return name === impostor ? 200 * !caught : 100 * (caught && votes[name] === impostor);
        return owners.includes(name) ? 200 * fooled : 100 * owners.includes(votes[name]);
      };
      assert.deepEqual(game.scores, Object.fromEntries(game.players.map((name) => [name, due(name)])));
      assert.deepEqual([[...game.state.owners], game.state.votes.toJSON()], [owners, votes]);
      assert.ok(
        mode === "classic" ? impostor === "" : game.players.includes(impostor) && !owners.includes(impostor),
      );
    });
  });

  it("draws no card twice, and nobody who is two draws ahead of another who has cards left", () => {
    check(
      80,
      fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 3, maxLength: 8 }),
      modes,
      seeds,
      (sizes, mode, seed) => {
        const left = Object.fromEntries(
          sizes.map((size, index) => [
            `P${index}`,
            Array.from({ length: size }, (_, card) => `${index}-${card}`),
          ]),
        );
        const game = new Game(left, { mode, cards: 30 }, seed).start();
        const drawn = Object.fromEntries(game.players.map((name) => [name, 0]));
        while (game.state.stage) {
          if (game.state.stage === "reveal") {
            const [[owner], { label }] = [game.state.owners, game.state.card];
            const least = Math.min(
              ...game.players.filter((name) => left[name].length > 0).map((name) => drawn[name]),
            );
            assert.ok(drawn[owner]++ <= least + 1 && left[owner].includes(label));
            left[owner] = left[owner].filter((other) => other !== label);
          }
          game.send("Teacher", "NEXT");
        }
        const sum = (numbers) => numbers.reduce((a, b) => a + b);
        assert.equal(sum(Object.values(drawn)), Math.min(30, sum(sizes)));
      },
    );
  });

  it("may draw anybody next, also the one who was just drawn", () => {
    const openings = Array.from({ length: 100 }, (_, seed) => {
      const game = new Game(THREE, {}, seed).start();
      return `${game.deal.owners} ${game.to("score").to("context").deal.owners}`;
    });
    assert.equal(new Set(openings).size, 9);
  });

  it("ends its round, under any drops, returns and departures", () => {
    const upsets = fc.array(
      fc.tuple(fc.constantFrom("drop", "drop", "join", "leave"), fc.nat(4), fc.nat(120)),
      { maxLength: 25, size: "max" },
    );
    check(60, classes, modes, fc.boolean(), seeds, upsets, (shared, mode, patient, seed, upsets) => {
      const game = new Game(shared, { mode, patient, cards: 4, pace: 1.5 }, seed).start();
      for (const [upset, index, steps] of upsets) {
        const name = `P${index}`;
        if (upset === "join" || game.session.seatNamed(name)?.player.connected) game[upset](name, "Player");
        game.play(steps * 50);
        assertSoundSession(game.session);
      }
      // With `patient` those who are there must answer. Without it nobody needs to.
      for (let seconds = 0; game.state.phase === "playing"; seconds++) {
        assert.ok(seconds < 240, `stuck in ${game.state.stage}`);
        for (const name of game.players.filter((name) => patient && game.player(name).connected)) {
          const targetUserId = game.players.find((other) => other !== name) ?? name;
          for (const type of ["VOTE", "ANSWER", "CALL_COIN"])
            attempt(() => game.send(name, type, { targetUserId, text: "warm", choice: "heads" }));
        }
        game.play(1000);
      }
      assert.deepEqual(
        game.all("end").map(({ finished }) => finished),
        [true],
      );
    });
  });

  it("stays sound under any commands, changes nothing when it refuses one, and can be restored", () => {
    const script = fc.array(fc.tuple(commands, names, fc.nat(20)), { maxLength: 120, size: "max" });
    check(60, modes, seeds, script, (mode, seed, script) => {
      const game = new Game(
        { Ada: ["a", "b", "c"], Ben: ["c", "d"], constructor: ["e", "f"] },
        { mode, cards: 4 },
        seed,
      ).start();
      for (const [{ type, payload }, name, steps] of script.filter(([{ type }]) => type !== "SWITCH_GAME")) {
        const sender = roleThatSends(type) === "Presenter" ? game.session.presenter?.userId : name;
        if (game.closed) return;
        if (sender && !game.session.seatNamed(sender) && !attempt(() => game.join(sender, "Player")))
          continue;
        const before = game.fingerprint();
        if (!attempt(() => game.send(sender, type, payload))) assert.equal(game.fingerprint(), before);
        game.play(steps * 50);
        assertSoundSession(game.session);
      }
      assertSoundSession(game.restored().session);
    });
  });
});

/** Says whether it was accepted. */
function attempt(act) {
  try {
    act();
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
