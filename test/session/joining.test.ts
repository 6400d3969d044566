import assert from "node:assert/strict";
import { Game } from "../games/hippo/Game.ts";
import { assertSoundSession } from "../games/hippo/invariants.ts";

const FOUR = ["Ada", "Ben", "Cy", "Di"];
const each = (game, field, names = FOUR) => names.map((name) => game.player(name)[field]);

describe("roles", () => {
  it("have one presenter, one AAC user and four hippos", () => {
    const game = Game.lobby({ hippos: FOUR });
    game.join("Eve", "pending");
    for (const role of ["Presenter", "AAC User", "Hippo Player"]) {
      game.refuses("ROLE_FULL", () => game.join("Fay", role));
      game.refuses("ROLE_FULL", () => game.send("Eve", "PLAYER_JOIN", { role, color: "pink" }));
    }
  });

  it("seat 40 people and not 41, who may still change their role", () => {
    const game = new Game();
    for (let n = 1; n <= 40; n++) game.join(`Guest ${n}`, "Spectator");
    game.refuses("SESSION_FULL", () => game.join("Ada", "Hippo Player"));
    game.refuses("SESSION_FULL", () => game.join("Ada", "Spectator"));
    game.send("Guest 1", "PLAYER_JOIN", { role: "Hippo Player" });
    assert.deepEqual([game.state.players.size, game.player("Guest 1").edge], [40, "bottom"]);
  });

  it("are not announced again for an identical join", () => {
    const game = Game.lobby();
    const before = game.fingerprint();
    game.send("Ada", "PLAYER_JOIN", { role: "Hippo Player", color: "brown" });
    assert.equal(game.fingerprint(), before);
  });

  it("stay with their place, colour and edge through a change of name", () => {
    const game = Game.lobby({ hippos: ["Ada", "Ben"] });
    game.join("Zoë", "Hippo Player", { from: "Ada" });
    assert.deepEqual(game.names, ["Teacher", "Voice", "Zoë", "Ben"]);
    assert.deepEqual([game.player("Zoë").color, game.player("Zoë").edge], ["brown", "bottom"]);
    assert.deepEqual(game.scores, { Ben: 0, Zoë: 0 });
  });

  it("pass a hippo's edge and colour on when it takes over another seat in a full pond", () => {
    const game = Game.started({ hippos: FOUR });
    game.join("Eve", "Spectator");
    game.drop("Eve");
    game.join("Eve", "Hippo Player", { from: "Ben", color: "red" });
    assert.deepEqual([game.player("Eve").edge, game.player("Eve").color], ["top", "red"]);
    assertSoundSession(game.session);
  });
});

describe("the host", () => {
  const HOST_ONLY = [
    ["START_GAME"],
    ["START_TIMER"],
    ["PAUSE_GAME"],
    ["RESUME_GAME"],
    ["RESET_GAME"],
    ["SET_OPTIONS", { pace: 0.5 }],
    ["ADD_BOT", { role: "Hippo Player" }],
    ["REMOVE_PLAYER", { targetUserId: "Teacher" }],
  ];

  it("is the presenter, and nobody else runs the session", () => {
    const game = Game.lobby();
    for (const name of ["Ada", "Voice", undefined]) {
      for (const [type, payload] of HOST_ONLY)
        game.refuses("FORBIDDEN", () => game.send(name, type, payload));
    }
  });

  it("is any member, or the creator, of a session that never had a presenter", () => {
    const game = new Game();
    game.join("Ada", "Hippo Player");
    game.send(undefined, "START_GAME");
    game.send("Ada", "PAUSE_GAME");
    assert.equal(game.state.phase, "paused");

    game.join("Teacher", "Presenter");
    game.leave("Teacher");
    game.refuses("FORBIDDEN", () => game.send("Ada", "RESUME_GAME"));
  });

  it("may pick, as the AAC user may, but plays no hippo", () => {
    const game = Game.started();
    game.send("Teacher", "AAC_FOOD_SELECTED", { food: "pear" });
    assert.equal(game.state.target.foodId, "pear");
    game.refuses("FORBIDDEN", () => game.send("Ada", "AAC_FOOD_SELECTED", { food: "leek" }));
    for (const name of ["Teacher", "Voice", undefined]) {
      game.refuses("FORBIDDEN", () => game.send(name, "PLAYER_MOVE", { x: 1, y: 1 }));
      game.refuses("FORBIDDEN", () => game.send(name, "SET_EDGE", { edge: "top" }));
      game.refuses("FORBIDDEN", () => game.send(name, "FRUIT_EATEN_BY_PLAYER"));
    }
  });

  it("removes anyone but themself", () => {
    const game = Game.lobby();
    game.refuses("FORBIDDEN", () => game.send("Teacher", "REMOVE_PLAYER", { targetUserId: "Teacher" }));
    game.refuses("INVALID_MESSAGE", () => game.send("Teacher", "REMOVE_PLAYER", { targetUserId: "Nobody" }));
    game.send("Teacher", "REMOVE_PLAYER", { targetUserId: "Ada" });
    assert.deepEqual(
      [game.names, game.scores, game.all("leave")[0].userId],
      [["Teacher", "Voice"], {}, "Ada"],
    );
  });
});

describe("colours", () => {
  it("go to hippos in order, and to nobody else unasked", () => {
    const game = Game.lobby({ hippos: FOUR });
    assert.deepEqual(each(game, "color", [...FOUR, "Voice"]), ["brown", "red", "purple", "green", ""]);
  });

  it("stay as they are for a wish that is absent or taken, and a newcomer gets the first free one", () => {
    const game = Game.lobby({ hippos: ["Ada", "Ben"] });
    game.send("Ada", "SELECT_COLOR", { color: "pink" });
    game.send("Ben", "SELECT_COLOR", { color: "pink" });
    game.send("Ada", "SELECT_COLOR", {});
    game.join("Cy", "Hippo Player", { color: "red" });
    assert.deepEqual(each(game, "color", ["Ada", "Ben", "Cy"]), ["pink", "red", "brown"]);
  });

  it("can be chosen before a role, and are kept with it", () => {
    const game = new Game();
    game.join("Ada", "pending", { color: "blue" });
    game.send("Ada", "PLAYER_JOIN", { role: "Hippo Player" });
    assert.equal(game.player("Ada").color, "blue");
  });

  it("are freed by null, though a hippo then gets a free one", () => {
    const game = Game.lobby();
    for (const color of ["blue", null]) game.send("Voice", "SELECT_COLOR", { color });
    for (const color of ["pink", null]) game.send("Ada", "SELECT_COLOR", { color });
    assert.deepEqual(each(game, "color", ["Voice", "Ada"]), ["", "brown"]);
  });

  it("are freed by going back to pending, also with a wish for a taken one", () => {
    const game = Game.lobby({ hippos: FOUR });
    game.send("Ada", "PLAYER_JOIN", { role: "pending" });
    game.send("Ben", "PLAYER_JOIN", { role: "pending", color: "green" });
    game.send("Cy", "PLAYER_JOIN", { role: "pending", color: "purple" });
    assert.deepEqual(each(game, "color"), ["", "", "purple", "green"]);
  });

  it("are taken from an onlooker when a hippo would have none", () => {
    const game = new Game();
    const colors = ["brown", "red", "purple", "green", "blue", "orange", "yellow", "pink"];
    for (const color of colors) game.join(color, "pending", { color });
    game.join("Ada", "Hippo Player");
    assert.deepEqual(each(game, "color", ["Ada", "pink"]), ["pink", ""]);
  });
});

describe("edges", () => {
  it("are taken in joining order, and a hippo starts mid-edge, 61 px in", () => {
    const game = Game.lobby({ hippos: FOUR });
    assert.deepEqual(each(game, "edge"), ["bottom", "top", "right", "left"]);
    assert.deepEqual(each(game, "x"), [512, 512, 963, 61]);
    assert.deepEqual(each(game, "y"), [963, 61, 512, 512]);
  });

  it("are swapped with whoever holds the one asked for", () => {
    const game = Game.lobby({ hippos: FOUR });
    game.send("Ada", "SET_EDGE", { edge: "left" });
    assert.deepEqual(each(game, "edge"), ["left", "top", "right", "bottom"]);
  });

  it("change during a round only for a hippo that moves itself", () => {
    const game = Game.started();
    game.join("Ben", "Hippo Player", { control: "reported" });
    game.refuses("FORBIDDEN", () => game.send("Ada", "SET_EDGE", { edge: "left" }));
    game.send("Ada", "SET_EDGE", { edge: "bottom" });
    game.send("Ben", "SET_EDGE", { edge: "bottom" });
    assert.deepEqual(each(game, "edge", ["Ada", "Ben"]), ["top", "bottom"]);
  });

  it("close their gaps when a round starts, and not before", () => {
    const game = Game.lobby({ hippos: FOUR });
    game.leave("Ada");
    game.leave("Cy");
    assert.deepEqual(each(game, "edge", ["Ben", "Di"]), ["top", "left"]);
    game.send("Teacher", "START_GAME");
    assert.deepEqual(each(game, "edge", ["Ben", "Di"]), ["bottom", "top"]);
  });

  it("come back in later rounds to a hippo that asked, even after another had taken it", () => {
    const game = Game.lobby({ hippos: ["Ada", "Ben", "Cy"] });
    game.send("Ada", "SET_EDGE", { edge: "left" });
    game.send("Ben", "SET_EDGE", { edge: "left" });
    game.send("Teacher", "START_GAME");
    assert.deepEqual(each(game, "edge", ["Ada", "Ben", "Cy"]), ["bottom", "left", "top"]);
    game.leave("Ben");
    game.send("Teacher", "RESET_GAME");
    game.send("Teacher", "START_GAME");
    assert.deepEqual(each(game, "edge", ["Ada", "Cy"]), ["left", "bottom"]);
  });

  it("come back after a visit to the role screen", () => {
    const game = Game.lobby();
    game.send("Ada", "SET_EDGE", { edge: "right" });
    for (const role of ["pending", "Hippo Player"]) game.send("Ada", "PLAYER_JOIN", { role });
    assert.equal(game.player("Ada").edge, "right");
  });
});

describe("names", () => {
  for (const name of ["__proto__", "constructor", "toString", "0", "a-1-b", "<b>Zoë</b>"]) {
    it(`such as ${name} join, score, are restored and leave like any other`, () => {
      const game = Game.started({ hippos: [name] });
      game.catchFood(name, game.nextFood(name));
      const restored = game.restored();
      assert.deepEqual([...restored.state.scores], [[name, 1]]);
      restored.leave(name);
      assert.deepEqual([...restored.state.players.keys()], ["Teacher", "Voice"]);
    });
  }
});
