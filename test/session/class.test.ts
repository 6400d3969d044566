import assert from "node:assert/strict";
import { Game } from "../games/hippo/Game.ts";

const MINUTE = 60_000;
const TWO_WORDS = [
  { id: "constructor", label: "Hund", picture: "🐶", row: 1, column: 2 },
  { id: "cat", label: "Katze", say: "die Katze" },
];

describe("a session with a class key", () => {
  for (const how of ["drop", "leave"]) {
    it(`waits 15 minutes for a host who is gone by a ${how}, though nobody else is there`, () => {
      const game = new Game();
      game.join("Teacher", "Presenter", { classKey: "class" });
      game[how]("Teacher");
      game.wait(15 * MINUTE - 1);
      assert.deepEqual([game.closed, game.state.hasClass], [undefined, true]);
      game.wait(1);
      assert.equal(game.closed, "host-left");
    });
  }

  it("goes on without its host once it has played, and cannot be claimed by a stand-in's own key", () => {
    const game = new Game();
    game.join("Teacher", "Presenter", { classKey: "class" });
    game.join("Ada", "Hippo Player");
    game.send("Teacher", "START_GAME");
    game.drop("Teacher");
    game.wait(14 * MINUTE);
    game.refuses("ROLE_FULL", () => game.join("Ben", "Presenter"));
    game.wait(MINUTE);
    game.join("Ben", "Presenter", { classKey: "other" });
    assert.deepEqual([game.closed, game.session.classKey], [undefined, "class"]);
  });
});

describe("the host", () => {
  it("ends a round early, with its scores, as a finished round", () => {
    const game = Game.started();
    game.catchFood("Ada", game.nextFood());
    game.refuses("FORBIDDEN", () => game.send("Ada", "END_ROUND"));
    game.send("Teacher", "END_ROUND");
    assert.deepEqual(
      [game.state.phase, game.scores, game.all("end")[0].finished],
      ["over", { Ada: 1 }, true],
    );
    game.refuses("FORBIDDEN", () => game.send("Teacher", "END_ROUND"));
  });

  it("seats and unseats a child, but not past a role's seats, and not a JSON client", () => {
    const game = Game.lobby();
    game.join("Old", "Spectator", { control: "reported" });
    const setRole = (targetUserId, role) => game.send("Teacher", "SET_ROLE", { targetUserId, role });
    game.refuses("ROLE_FULL", () => setRole("Ada", "AAC User"));
    game.refuses("FORBIDDEN", () => setRole("Old", "Hippo Player"));
    game.refuses("INVALID_MESSAGE", () => setRole("Nobody", "Spectator"));
    setRole("Voice", "Spectator");
    setRole("Ada", "AAC User");
    assert.deepEqual([game.player("Voice").role, game.player("Ada").role], ["Spectator", "AAC User"]);
  });

  it("renames a child between rounds, with their score and their place in line", () => {
    const game = Game.started();
    const rename = (userId) => game.send("Teacher", "RENAME", { targetUserId: "Ada", userId });
    game.catchFood("Ada", game.nextFood());
    game.refuses("FORBIDDEN", () => rename("Adele"));
    game.send("Teacher", "END_ROUND");
    game.send("Ada", "PLAYER_JOIN", { role: "Spectator" });
    game.send("Ada", "JOIN_LINE", { role: "AAC User" });
    game.refuses("NAME_TAKEN", () => rename("Voice"));
    rename("Adele");
    assert.deepEqual([game.scores, game.state.line[0].userId], [{ Adele: 1 }, "Adele"]);
  });
});

describe("reactions", () => {
  it("come at most 5 in 10 s from one person, and not at all once the host has turned them off", () => {
    const game = Game.lobby();
    const react = () => game.send("Ada", "REACT", { emoji: "❤️" });
    for (let i = 0; i < 5; i++) react();
    game.wait(9999);
    game.refuses("RATE_LIMITED", react);
    game.wait(1);
    react();
    game.send("Teacher", "SET_CLASSROOM", { reactions: false });
    game.refuses("FORBIDDEN", react);
    assert.equal(game.all("reaction").length, 6);
  });
});

describe("a class's own words", () => {
  const setWords = (game, words) => game.send("Teacher", "SET_WORDS", { words, verbs: { grow: "groß" } });

  it("are in the state by their ids, survive a restart, and go with an empty set", () => {
    const game = Game.lobby();
    setWords(game, TWO_WORDS);
    const { words, verbs } = game.restored().state;
    assert.deepEqual(
      [words.get("constructor").toJSON(), words.get("cat").row, verbs.get("grow")],
      [{ ...TWO_WORDS[0], say: "" }, -1, "groß"],
    );
    setWords(game, []);
    assert.equal(game.state.words.size, 0);
  });

  it("and a JSON client exclude each other, whichever comes second", () => {
    const game = Game.lobby();
    setWords(game, TWO_WORDS);
    game.refuses("FORBIDDEN", () => game.join("Old", "Spectator", { control: "reported" }));
    setWords(game, []);
    game.join("Old", "Spectator", { control: "reported" });
    game.refuses("FORBIDDEN", () => setWords(game, TWO_WORDS));
  });

  it("are refused by the field that is wrong", () => {
    const game = Game.lobby();
    for (const [wrong, message] of [
      [{ id: "a b" }, /words\.1\.id/],
      [{ id: "constructor" }, /each id once/],
      [{ label: "x".repeat(41) }, /words\.1\.label/],
      [{ picture: "https://example.org/cat.png" }, /words\.1\.picture/],
      [{ row: 1, column: 2 }, /one word in each place/],
    ]) {
      assert.throws(() => setWords(game, [TWO_WORDS[0], { ...TWO_WORDS[1], ...wrong }]), { message });
    }
    assert.throws(() => setWords(game, TWO_WORDS.slice(1)), { message: /2 to 112/ });
  });
});
