import assert from "node:assert/strict";
import fc from "fast-check";
import { Game } from "../games/hippo/Game.ts";

const HIPPO = "Hippo Player";
const lineOf = (game) => game.state.line.map(({ userId }) => userId);
const hipposOf = (game) => game.session.seatsIn(HIPPO).map(({ userId }) => userId);
const nextGroup = (game) => game.send("Teacher", "NEXT_GROUP");

function classWith(hippos, waiting) {
  const game = Game.lobby({ hippos });
  for (const name of waiting) {
    game.join(name, "Spectator");
    game.send(name, "JOIN_LINE", { role: HIPPO });
  }
  return game;
}

describe("the line", () => {
  it("fills free seats, then the bots', then those of whoever has sat longest, who go to its end", () => {
    const game = classWith(["A", "B"], ["C", "D", "E"]);
    game.send("Teacher", "ADD_BOT", { role: HIPPO });
    nextGroup(game);
    assert.deepEqual(
      [hipposOf(game), lineOf(game), game.player("A").role],
      [[..."BCDE"], ["A"], "Spectator"],
    );
  });

  it("passes over one who has dropped, who keeps their place however long they sleep", () => {
    const game = classWith([..."ABCD"], ["E", "F"]);
    game.drop("E");
    game.wait(30 * 60_000);
    nextGroup(game);
    assert.deepEqual([hipposOf(game), lineOf(game.restored())], [[..."BCDF"], ["E", "A"]]);
  });

  it("leaves a pinned child and a JSON client seated, and says so if only JSON clients could make way", () => {
    const game = classWith(["A"], ["E"]);
    for (const name of "BCD") game.join(name, HIPPO, { control: "reported" });
    game.send("Teacher", "PIN_SEAT", { targetUserId: "A", pinned: true });
    game.refuses("FORBIDDEN", () => nextGroup(game));
    game.send("Teacher", "PIN_SEAT", { targetUserId: "A", pinned: false });
    nextGroup(game);
    assert.deepEqual(hipposOf(game).sort(), [..."BCDE"]);
  });

  it("is left by sitting down, by leaving or by asking, and is closed to those who play", () => {
    const game = classWith(["A"], [..."BCDE"]);
    game.send("B", "JOIN_LINE", { role: HIPPO });
    assert.deepEqual(lineOf(game), [..."BCDE"]);
    game.send("B", "PLAYER_JOIN", { role: HIPPO });
    game.leave("C");
    game.send("D", "LEAVE_LINE");
    assert.deepEqual(lineOf(game), ["E"]);
    game.refuses("FORBIDDEN", () => game.send("A", "JOIN_LINE", { role: "AAC User" }));
    game.refuses("FORBIDDEN", () => game.send("A", "NEXT_GROUP"));
    game.send("Teacher", "START_GAME");
    game.refuses("FORBIDDEN", () => nextGroup(game));
  });

  it("is fair under any joins, drops, pins and restarts", () => {
    const kinds = fc.constantFrom(
      "join",
      "join",
      "next",
      "next",
      "drop",
      "return",
      "pin",
      "leave",
      "restart",
      "wait",
    );
    let turnsTaken = 0;
    const property = fc.property(
      fc.array(fc.tuple(kinds, fc.nat(11)), { maxLength: 120, size: "max" }),
      (actions) => {
        let game = classWith(["0", "1", "2", "3"], []);
        // The model: who waits and who sits, each longest first.
        let waiting = [];
        let sitting = ["0", "1", "2", "3"];
        for (const [kind, number] of actions) {
          const name = String(number);
          const seat = game.session.seatNamed(name);
          const isHere = (other) => game.player(other).connected;
          if (kind === "join" && !seat) {
            game.join(name, "Spectator");
            game.send(name, "JOIN_LINE", { role: HIPPO });
            waiting.push(name);
          } else if (kind === "next") {
            const movable = sitting.filter((other) => !game.player(other).pinned);
            const free = 4 - sitting.length;
            const next = waiting.filter(isHere).slice(0, free + movable.length);
            const up = movable.slice(0, Math.max(0, next.length - free));
            nextGroup(game);
            waiting = [...waiting.filter((other) => !next.includes(other)), ...up];
            sitting = [...sitting.filter((other) => !up.includes(other)), ...next];
            turnsTaken += next.length;
          } else if (kind === "restart") {
            const present = game.names.filter(isHere);
            game = game.restored();
            for (const other of present) game.join(other, game.player(other).role);
          } else if (kind === "wait") {
            game.wait(61_000);
            // Only an unpinned child who dropped while seated has lost anything.
            sitting = sitting.filter((other) => game.names.includes(other));
          } else if (seat && kind === "drop" && isHere(name)) game.drop(name);
          else if (seat && kind === "return") game.join(name, seat.role);
          else if (seat && kind === "pin")
            game.send("Teacher", "PIN_SEAT", { targetUserId: name, pinned: !seat.player.pinned });
          else if (seat && kind === "leave") {
            game.leave(name);
            [waiting, sitting] = [waiting, sitting].map((names) => names.filter((other) => other !== name));
          }
          assert.deepEqual([lineOf(game), hipposOf(game).sort()], [waiting, sitting.toSorted()]);
        }
      },
    );
    fc.assert(property, { seed: 14, numRuns: 150 });
    assert.ok(turnsTaken > 1000, `${turnsTaken} turns`);
  });
});
