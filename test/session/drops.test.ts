import assert from "node:assert/strict";
import { Game } from "../games/hippo/Game.ts";
import { returnToSeat } from "../../src/session/joining.ts";
import { hasShortTimeout } from "../../src/session/timeouts.ts";

const MINUTE = 60_000;
const FOUR = ["Ada", "Ben", "Cy", "Di"];

/** Asserts that something has not happened a millisecond before its time, and has at its time. */
function assertAfter(game, ms, hasHappened) {
  game.wait(ms - 1);
  assert.ok(!hasHappened(), `too early: ${hasHappened}`);
  game.wait(1);
  assert.ok(hasHappened(), `too late: ${hasHappened}`);
}

for (const control of ["steered", "reported"]) {
  describe(`a ${control} seat that drops`, () => {
    it("gives the presenter 10 s before the first round, and then closes the session", () => {
      const game = Game.lobby({ control });
      game.drop("Teacher");
      assert.ok(hasShortTimeout(game.session));
      assertAfter(game, 10_000, () => game.closed === "host-left");
    });

    it("keeps the session when that presenter is back in time", () => {
      const game = Game.lobby({ control });
      game.drop("Teacher");
      game.wait(9999);
      game.join("Teacher", "Presenter");
      assert.ok(!hasShortTimeout(game.session));
      game.wait(10 * MINUTE);
      assert.deepEqual([game.closed, game.player("Teacher").connected], [undefined, true]);
    });

    it("is held 60 s for a later presenter while the round goes on, and is then free", () => {
      const game = Game.started({ control });
      game.drop("Teacher");
      game.play(59_950);
      game.refuses("ROLE_FULL", () => game.join("Aide", "Presenter"));
      game.refuses("FORBIDDEN", () => game.send("Ada", "PAUSE_GAME"));
      game.play(50);
      game.join("Aide", "Presenter");
      game.send("Aide", "PAUSE_GAME");
      assert.deepEqual([game.state.phase, game.state.timer.secondsLeft], ["paused", 120]);
    });

    it("is held 60 s for a presenter between rounds and in a pause too", () => {
      for (const command of ["RESET_GAME", "PAUSE_GAME"]) {
        const game = Game.started({ control });
        game.send("Teacher", command);
        game.drop("Teacher");
        assertAfter(game, MINUTE, () => !game.names.includes("Teacher"));
        assert.equal(game.closed, undefined);
      }
    });

    for (const [name, role] of [
      ["Ben", "Hippo Player"],
      ["Voice", "AAC User"],
    ]) {
      it(`is held for 60 s of play for a ${role}, with its colour and edge`, () => {
        const game = Game.started({ control, hippos: FOUR });
        const before = game.player(name).toJSON();
        game.drop(name);
        game.play(30_000);
        game.send("Teacher", "PAUSE_GAME");
        assert.ok(!hasShortTimeout(game.session));
        game.wait(10 * MINUTE);
        game.send("Teacher", "RESUME_GAME");
        game.play(29_950);
        assert.deepEqual(game.player(name).toJSON(), { ...before, connected: false });
        game.refuses("ROLE_FULL", () => game.join("Eve", role));
        game.play(50);
        assert.ok(!game.names.includes(name));
        game.join("Eve", role);
      });
    }
  });
}

describe("a presenter who drops from an empty lobby", () => {
  it("takes the session along at once if their client cannot reconnect, bots or not", () => {
    const game = new Game();
    game.join("Teacher", "Presenter", { control: "reported" });
    game.send("Teacher", "ADD_BOT", { role: "Hippo Player" });
    game.drop("Teacher");
    assert.equal(game.closed, "empty");
  });

  it("has 10 s if it can", () => {
    const game = new Game();
    game.join("Teacher", "Presenter");
    game.drop("Teacher");
    game.wait(9999);
    returnToSeat(game.session, game.seat("Teacher"));
    game.drop("Teacher");
    assertAfter(game, 10_000, () => game.closed);
  });
});

describe("a presenter who leaves before the first round", () => {
  it("leaves the others 10 s to find a new one", () => {
    const [deserted, rescued] = [Game.lobby(), Game.lobby()];
    for (const game of [deserted, rescued]) game.leave("Teacher");
    assertAfter(deserted, 10_000, () => deserted.closed === "host-left");
    rescued.wait(9999);
    rescued.send("Ada", "PLAYER_JOIN", { role: "Presenter" });
    rescued.wait(MINUTE);
    assert.equal(rescued.closed, undefined);
  });
});

describe("a hippo that has dropped", () => {
  it("stands still and catches nothing", () => {
    const game = Game.started();
    game.send("Ada", "PLAYER_MOVE", { x: 0, y: 0 });
    game.drop("Ada");
    game.play(59_000);
    assert.deepEqual([game.player("Ada").x, game.all("catch")], [512, []]);
  });

  it("keeps its score for the round, and its name gets it back after the seat has gone", () => {
    const game = Game.started();
    game.catchFood("Ada", game.nextFood());
    game.drop("Ada");
    game.play(MINUTE);
    assert.deepEqual([game.names, game.scores], [["Teacher", "Voice"], { Ada: 1 }]);
    game.join("Ada", "Hippo Player");
    assert.deepEqual(game.scores, { Ada: 1 });
  });

  it("has a new 60 s after each return", () => {
    const game = Game.started();
    game.drop("Ada");
    game.play(59_950);
    returnToSeat(game.session, game.seat("Ada"));
    game.drop("Ada");
    assertAfter(game, MINUTE, () => !game.names.includes("Ada"));
  });
});

describe("anyone else who drops", () => {
  it("is held for 60 s if their client can reconnect, and gone at once if not", () => {
    const game = Game.lobby();
    game.join("Ben", "Hippo Player", { control: "reported" });
    game.drop("Ada");
    game.drop("Ben");
    assert.deepEqual(game.names, ["Teacher", "Voice", "Ada"]);
    assertAfter(game, MINUTE, () => !game.names.includes("Ada"));
  });

  it("gives way to a newcomer, but only to one who needs the seat", () => {
    const game = Game.lobby({ hippos: ["Ada", "Ben", "Cy"] });
    game.drop("Ben");
    game.join("Di", "Hippo Player");
    assert.ok(game.names.includes("Ben"));
    game.refuses("ROLE_FULL", () => game.send("Teacher", "ADD_BOT", { role: "Hippo Player" }));
    game.join("Eve", "Hippo Player");
    assert.deepEqual([game.names.includes("Ben"), game.player("Eve").edge], [false, "top"]);
  });

  it("gives way in a full session, during a round too", () => {
    const game = Game.started();
    for (let n = 4; n <= 40; n++) game.join(`Guest ${n}`, "Spectator");
    game.drop("Ada");
    game.refuses("SESSION_FULL", () => game.join("Ben", "Hippo Player"));
    game.drop("Guest 9");
    game.join("Ben", "Hippo Player");
    assert.deepEqual([game.names.length, game.names.includes("Guest 9")], [40, false]);
  });
});

describe("a session", () => {
  it("ends with its last person, once no seat is held, and its round ends unfinished", () => {
    const game = Game.started();
    game.send("Teacher", "ADD_BOT", { role: "Hippo Player" });
    game.drop("Ada");
    game.leave("Voice");
    game.leave("Teacher");
    assertAfter(game, MINUTE, () => game.closed === "empty");
    assert.equal(game.all("end")[0].finished, false);
  });

  it("that nobody joins is closed after 5 min", () => {
    const game = new Game();
    assertAfter(game, 5 * MINUTE, () => game.closed === "unused");
  });

  it("that nobody joins still plays its creator's round to the end", () => {
    const game = new Game();
    game.send(undefined, "SET_OPTIONS", { roundSeconds: 400 });
    game.send(undefined, "START_GAME");
    game.play(400_000);
    assert.deepEqual([game.all("end")[0].finished, game.closed], [true, undefined]);
    game.wait(1);
    assert.equal(game.closed, "unused");
  });

  for (const [sign, give] of Object.entries({
    command: (game) => game.pick("pear"),
    join: (game) => game.join("Ben", "Spectator"),
  })) {
    it(`is closed 2 h after the last ${sign}`, () => {
      const game = Game.lobby();
      game.wait(119 * MINUTE);
      give(game);
      assertAfter(game, 120 * MINUTE, () => game.closed === "idle");
    });
  }

  it("is not kept open by what its bots send", () => {
    const game = Game.started();
    game.send("Teacher", "ADD_BOT", { role: "Hippo Player" });
    game.play(MINUTE);
    assertAfter(game, 119 * MINUTE, () => game.closed === "idle");
  });
});
