import assert from "node:assert/strict";
import { Encoder, StateView } from "@colyseus/schema";
import fc from "fast-check";
import { Game } from "./Game.ts";

describe("two rounds that differ only in their secrets", () => {
  /** Each patch and each whole state up to the reveal, as Colyseus encodes them for this seat. */
  function bytesFor(name, game, votes) {
    const encoder = new Encoder(game.state);
    const view = new StateView();
    for (const secret of game.game.viewOf(game.session, game.seat(name))) view.add(secret);
    const sent = [];
    const send = () => {
      const patch = { offset: 0 };
      encoder.encode(patch);
      sent.push(Buffer.from(encoder.encodeView(view, patch.offset, patch)).toString("hex"));
      encoder.discardChanges();
      const whole = { offset: 0 };
      encoder.encodeAll(whole);
      sent.push(Buffer.from(encoder.encodeAllView(view, whole.offset, whole)).toString("hex"));
    };
    send();
    game.session.world.nextRound = () => ({ id: "round", seed: game.seed });
    game.start();
    send();
    game.to("guess");
    for (const [voter, target] of votes) {
      game.vote(voter, target);
      game.play(1000);
      send();
    }
    game.to("lock");
    send();
    return sent;
  }

  it("send an outsider the very same bytes, so that neither size nor order tells anything", () => {
    const names = ["Al", "Beatrice", "Cy", "Dominique"];
    const world = fc.record({
      seed: fc.nat(),
      shifts: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 3, maxLength: 3 }),
      size: fc.integer({ min: 1, max: 9 }),
    });
    const play = ({ seed, shifts, size }) => {
      const shared = Object.fromEntries(
        names.map((name) => [name, Array.from({ length: size }, (_, n) => `${name} ${seed} ${n}`)]),
      );
      const game = new Game({ ...shared, Eve: [] }, { mode: "impostor" }, seed);
      const votes = shifts.map((shift, index) => [
        names[(index + seed) % 4],
        names[(index + seed + shift) % 4],
      ]);
      return bytesFor("Teacher", game, votes);
    };
    fc.assert(
      fc.property(world, world, (one, other) => assert.deepEqual(play(one), play(other))),
      { seed: 16, numRuns: 25 },
    );
  });
});
