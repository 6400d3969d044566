import assert from "node:assert/strict";
import { cellsAhead } from "../../../src/games/snake/grid.ts";
import { logLinesOf } from "../../../src/games/snake/logLines.ts";
import { commandForSentence } from "../../../src/games/snake/sentences.ts";
import { Board, cells, headingDown, headingLeft, headingRight } from "./Board.ts";

const EIGHT = [..."ABCDEFGH"];
const SQUARE = ["left", ...cells("1,1 2,1 2,2 1,2")];

describe("Snake's rules", () => {
  describe("a start", () => {
    it("gives each snake 3 cells and 4 free ones ahead, and a food for every two, on every board", () => {
      for (let size = 7; size <= 40; size++) {
        for (let count = 1; count <= Math.min(size, 8); count++) {
          const { snakes, foods, options } = Board.started(EIGHT.slice(0, count), { size }).state;
          const taken = new Set([...snakes.values()].flatMap(({ body }) => [...body]));
          assert.deepEqual([taken.size, foods.length], [3 * count, Math.ceil(count / 2)]);
          for (const { body, direction } of snakes.values()) {
            const ahead = cellsAhead(options, body.at(-1), direction, 4);
            assert.equal(ahead.filter((cell) => !taken.has(cell)).length, 4);
          }
        }
      }
    });

    it("is refused, with the reason, if the snakes do not fit", () => {
      const board = Board.lobby(EIGHT, { size: 7 });
      board.refuses("FORBIDDEN", () => board.send("Teacher", "START_GAME"));
      assert.throws(() => board.send("Teacher", "START_GAME"), /8 snakes do not fit .* at least 8/);
    });

    it("waits out the countdown, which is off by default, and keeps a turn made meanwhile", () => {
      assert.equal(new Board().state.options.countdown, 0);
      const board = Board.laidOut({ Ada: headingRight(3, 3) }, { countdown: 2 });
      board.turn("Ada", "down");
      board.play(2050);
      assert.equal(board.state.moves, 0);
      board.play(50);
      assert.deepEqual(board.head("Ada"), [3, 4]);
    });
  });

  describe("a move", () => {
    it("comes every stepMs, and through a wall that wraps", () => {
      const board = Board.laidOut({ Ada: headingRight(8, 0) }, { stepMs: 350, walls: "wrap" });
      board.play(700);
      assert.deepEqual([board.state.moves, board.body("Ada")], [2, cells("8,0 9,0 0,0")]);
    });

    it("onto a food scores 1, grows the snake by one, and brings a new food", () => {
      const board = Board.laidOut({ Ada: headingRight(2, 0) }, { foods: [[3, 0]] });
      board.move();
      assert.deepEqual([board.scores.Ada, board.body("Ada")], [1, cells("0,0 1,0 2,0 3,0")]);
      assert.deepEqual([board.state.foods.length, board.state.foods[0] > 3], [1, true]);
      assert.deepEqual(logLinesOf(board.all("eat")[0]), [
        { type: "eat", userId: "Ada", role: "Player", bot: false, length: 4, points: 1, score: 1 },
      ]);
    });

    it("takes a tenth off the step for each food, down to 100 ms, and the option stays", () => {
      const board = Board.laidOut({ Ada: headingRight(2, 0) }, { size: 20, stepMs: 150, speedUp: true });
      const steps = [3, 4, 5, 6, 7].map((x) => {
        board.fill(board.state.foods, [[x, 0]]);
        board.move();
        return board.state.round.stepMs;
      });
      assert.deepEqual([steps, board.state.options.stepMs], [[135, 122, 110, 100, 100], 150]);
    });

    it("that leaves no free cell wins the round", () => {
      const rows = [...Array(7).keys()].flatMap((y) =>
        [...Array(7).keys()].map((x) => [y % 2 ? 6 - x : x, y]),
      );
      const board = Board.laidOut({ Ada: ["right", ...rows.slice(0, -1)] }, { size: 7, foods: [[6, 6]] });
      board.move();
      assert.deepEqual(
        [board.state.phase, board.state.round.won, board.all("end")[0].finished],
        ["over", true, true],
      );
    });
  });

  describe("a crash", () => {
    for (const [what, snakes, crashes, foods] of [
      ["a solid wall", { Ada: headingRight(9, 0) }, ["Ada: wall"]],
      ["its own body", { Ada: ["up", ...cells("0,1 1,1 2,1 2,2 1,2")] }, ["Ada: self"]],
      ["its own tail, which leaves", { Ada: ["up", ...SQUARE.slice(1)] }, []],
      ["another's tail, which leaves", { Ada: headingDown(3, 2), Ben: headingRight(5, 3) }, []],
      [
        "the tail of one that grows",
        { Ada: headingDown(3, 2), Ben: headingRight(5, 3) },
        ["Ada: snake"],
        [[6, 3]],
      ],
      [
        "a head in one cell",
        { Ada: headingRight(2, 0), Ben: headingLeft(4, 0) },
        ["Ada: snake", "Ben: snake"],
        [[3, 0]],
      ],
      [
        "a head that swaps cells",
        { Ada: headingRight(2, 0), Ben: headingLeft(3, 0) },
        ["Ada: snake", "Ben: snake"],
      ],
      [
        "a lone head that swaps cells",
        { Ada: ["right", [2, 0]], Ben: ["left", [3, 0]] },
        ["Ada: snake", "Ben: snake"],
      ],
    ]) {
      it(`${crashes.length > 0 ? "comes" : "does not come"} of meeting ${what}`, () => {
        const board = Board.laidOut(snakes, { foods });
        board.move();
        assert.deepEqual([board.crashes, board.scores.Ada], [crashes, 0]);
      });
    }

    it("takes a snake off the board for 2 s, and it comes back 3 long with its score", () => {
      const board = Board.laidOut({ Ada: headingRight(8, 0) }, { foods: [[9, 0]] });
      board.move(2);
      board.play(1950);
      assert.deepEqual([board.snake("Ada").alive, board.body("Ada")], [false, []]);
      board.play(50);
      assert.deepEqual([board.snake("Ada").alive, board.body("Ada").length, board.scores.Ada], [true, 3, 1]);
    });

    it("ends a round of `crash` when one snake is left, or none if it played alone", () => {
      const snakes = { Ada: headingRight(9, 0), Ben: headingRight(7, 2), Cy: headingRight(2, 4) };
      const three = Board.laidOut(snakes, { ending: "crash", roundSeconds: 1, stepMs: 1000 });
      const alone = Board.laidOut({ Ben: snakes.Ben }, { ending: "crash" });
      for (const board of [three, alone]) {
        board.playUntil(() => board.state.phase === "over");
        assert.equal(board.state.moves, 3);
      }
      assert.equal(three.snake("Cy").alive, true);
    });

    it("is final under `crash`, also for a player who stands up and sits down again", () => {
      const snakes = { Ada: headingRight(9, 0), Ben: headingRight(2, 2), Cy: headingRight(2, 4) };
      const board = Board.laidOut(snakes, { ending: "crash" });
      board.move();
      for (const role of ["Spectator", "Player"]) board.send("Ada", "PLAYER_JOIN", { role });
      board.join("Dee", "Player");
      board.move();
      assert.deepEqual([board.snake("Ada").alive, board.snake("Dee").alive], [false, true]);
    });

    it("cannot come to a snake whose player has dropped, which stands until they return or lapse", () => {
      const board = Board.laidOut({ Ada: headingRight(9, 0), Ben: headingRight(5, 2) }, { walls: "wrap" });
      board.drop("Ada");
      board.move(5);
      assert.deepEqual([board.head("Ada"), board.crashes], [[9, 0], []]);
      board.join("Ada", "Player");
      board.move();
      assert.deepEqual(board.head("Ada"), [0, 0]);
      board.drop("Ada");
      board.play(60_000);
      assert.equal(board.snake("Ada"), undefined);
    });
  });

  describe("a turn", () => {
    for (const [what, turns, path] of [
      ["back into the neck is ignored", ["left"], "6,5 7,5 8,5"],
      ["waits behind another, for a quick U-turn", ["up", "left"], "5,4 4,4 3,4"],
      ["that would undo the waiting one is ignored", ["up", "down", "left"], "5,4 4,4 3,4"],
      ["is dropped if two wait already", ["up", "left", "down"], "5,4 4,4 3,4"],
      ["straight on takes no place in the queue", ["right", "right", "down"], "5,6 5,7 5,8"],
      ["may be relative, to the turn before it", ["clockwise", "anticlockwise"], "5,6 6,6 7,6"],
    ]) {
      it(what, () => {
        const board = Board.laidOut({ Ada: headingRight(5, 5) });
        board.turn("Ada", ...turns);
        board.move(3);
        assert.deepEqual(board.body("Ada"), cells(path));
      });
    }
  });

  describe("help", () => {
    it("`wait` stands before a crash until a turn frees it, even a clockwise one in a corner", () => {
      const board = Board.laidOut({ Ada: headingRight(9, 9) }, { foods: [[0, 0]] });
      board.help("Ada", "wait");
      board.turn("Ada", "clockwise");
      board.play(10_000);
      assert.deepEqual(board.body("Ada"), cells("7,9 8,9 9,9"));
      board.turn("Ada", "clockwise");
      board.move();
      assert.deepEqual([board.head("Ada"), board.crashes], [[9, 8], []]);
    });

    it("holds back a snake that follows the tail of one that is held back", () => {
      const board = Board.laidOut({ Ada: headingRight(6, 0), Ben: headingRight(9, 0) });
      for (const name of ["Ada", "Ben"]) board.help(name, "wait");
      board.move();
      assert.deepEqual([board.head("Ada"), board.crashes], [[6, 0], []]);
    });

    it("`step` moves one cell for each TURN or STEP, and at most one in a move", () => {
      const board = Board.laidOut({ Ada: headingRight(2, 0) });
      board.help("Ada", "step");
      board.turn("Ada", "left");
      board.move(3);
      board.send("Ada", "STEP");
      board.turn("Ada", "right");
      const heads = [1, 2, 3].map(() => (board.move(), board.head("Ada")));
      assert.deepEqual(heads, cells("3,0 4,0 4,0"));
    });

    for (const ending of ["timed", "crash"]) {
      it(`with no way out for 5 s ${ending === "timed" ? "starts anew with its score" : "is out under `crash`"}`, () => {
        const board = Board.laidOut(
          { Ada: ["left", ...cells("0,2 0,1 1,1 1,0")] },
          { ending, foods: [[0, 0]] },
        );
        board.help("Ada", "wait");
        board.move();
        board.play(4950);
        assert.deepEqual(board.head("Ada"), [0, 0]);
        board.play(50);
        const expected = ending === "timed" ? ["playing", 3] : ["over", 0];
        assert.deepEqual([board.state.phase, board.body("Ada").length], expected);
        assert.deepEqual([board.scores.Ada, board.crashes], [1, []]);
      });
    }

    it("holds from the lobby on, through a new name, a turn as a spectator and a restart", () => {
      const board = Board.lobby(["Ada"]);
      board.send("Teacher", "SET_HELP", { help: "step", targetUserId: "Ada" });
      board.send("Teacher", "RENAME", { targetUserId: "Ada", userId: "Ava" });
      board.send("Ava", "PLAYER_JOIN", { role: "Spectator" });
      const back = board.restored();
      back.join("Ava", "Player");
      back.send("Teacher", "START_GAME");
      assert.deepEqual([[...back.state.snakes.keys()], back.snake("Ava").help], [["Ava"], "step"]);
    });
  });

  describe("a duel, as a dialect sets it up", () => {
    it("starts in the corners in the order of sitting, tells of each move, and is lost by a drop", () => {
      const lobby = Board.lobby(["Zoe", "Ada"], { ending: "crash" });
      lobby.session.hidden.duel = true;
      const board = lobby.restored();
      for (const name of board.names) board.join(name, board.player(name).role);
      board.send("Teacher", "START_GAME");
      board.move();
      assert.deepEqual(
        [board.body("Zoe"), board.body("Ada"), board.all("move").length],
        [[[0, 1]], [[9, 8]], 1],
      );
      board.drop("Ada");
      board.play(50);
      assert.deepEqual([board.all("forfeit")[0].userId, board.state.phase], ["Ada", "over"]);
    });
  });

  describe("a sentence", () => {
    const meaning = (board, text, name = "Ada") => {
      const command = commandForSentence(board.session, board.seat(name), text);
      return command?.payload.direction ?? command?.type;
    };

    it("names a direction in any of the four languages", () => {
      const board = Board.started(["Ada"]);
      board.help("Ada", "step");
      for (const [expected, ...sentences] of [
        ["up", "Go straight UP!", "hacia arriba", "nach oben", "إلى الأعلى"],
        ["down", "down, please", "abajo", "runter", "تحت"],
        ["left", "turn left", "a la izquierda", "nach links", "إلى اليسار"],
        ["right", "right", "a la derecha", "rechts", "يمين"],
        ["clockwise", "clockwise", "en sentido horario", "im Uhrzeigersinn", "مع عقارب الساعة"],
        [
          "anticlockwise",
          "counter-clockwise",
          "sentido antihorario",
          "gegen den Uhrzeigersinn",
          "عكس عقارب الساعة",
        ],
        ["STEP", "go", "todo derecho", "geradeaus", "إلى الأمام"],
        [undefined, "leftovers", "supper", "bright", ""],
      ]) {
        for (const sentence of sentences) assert.equal(meaning(board, sentence), expected, sentence);
      }
    });

    it("turns a snake by SAY, and means nothing outside play or from the teacher", () => {
      const board = Board.laidOut({ Ada: headingRight(5, 5) });
      board.send("Ada", "SAY", { text: "I go up" });
      board.move();
      assert.deepEqual(board.head("Ada"), [5, 4]);
      assert.deepEqual(
        [meaning(board, "up", "Teacher"), meaning(Board.lobby(["Ada"]), "up")],
        [undefined, undefined],
      );
    });
  });

  describe("bad input", () => {
    for (const [code, sender, type, payload] of [
      ["INVALID_MESSAGE", "Ada", "TURN", { direction: "north" }],
      ["INVALID_MESSAGE", "Ada", "TURN", {}],
      ["FORBIDDEN", "Sam", "TURN", { direction: "up" }],
      ["FORBIDDEN", "Teacher", "STEP", {}],
      ["INVALID_MESSAGE", "Ada", "SET_HELP", { help: "lots" }],
      ["FORBIDDEN", "Ada", "SET_HELP", { help: "wait", targetUserId: "Ben" }],
      ["FORBIDDEN", "Sam", "SET_HELP", { help: "wait" }],
      ["INVALID_MESSAGE", "Teacher", "SET_HELP", { help: "wait", targetUserId: "Sam" }],
      ["FORBIDDEN", "Teacher", "SET_OPTIONS", { size: 12 }],
      ...[{ size: 6 }, { size: 41 }, { size: 7.5 }, { stepMs: 50 }, { stepMs: 125 }, { stepMs: 2050 }]
        .concat([{ walls: "none" }, { speedUp: 1 }, { ending: "never" }, { countdown: 6 }])
        .map((options) => ["INVALID_MESSAGE", "Teacher", "SET_OPTIONS", options]),
    ]) {
      it(`such as ${type} ${JSON.stringify(payload)} from ${sender} gets ${code}, and changes nothing`, () => {
        const board = Board.started(["Ada", "Ben"]);
        board.join("Sam", "Spectator");
        board.refuses(code, () => board.send(sender, type, payload));
      });
    }

    it("in a stored session is found when it is restored", () => {
      const board = Board.started(["Ada"]);
      board.snake("Ada").direction = "north";
      assert.throws(() => board.restored(), /Invalid option/);
    });
  });
});
