import assert from "node:assert/strict";
import { Encoder } from "@colyseus/schema";
import { hippoHistory } from "../../../src/games/hippo/history/index.ts";
import { FOOD_IDS } from "../../../src/games/hippo/vocabulary.ts";
import { placeWords } from "../../../src/games/hippo/web/parts/boardPlaces.ts";
import { logLinesOf } from "../../../src/session/logLines.ts";
import { Game } from "./Game.ts";

const WORDS = [
  { id: "w1", label: "Grandma", say: "my nana" },
  { id: "__proto__", label: "__proto__" },
  { id: "apple", label: "Apfel" },
  { id: "pear", label: "Mr Pear" },
];

function withWords(setting = {}, set = {}) {
  const game = Game.lobby({ mode: "Medium", ...setting });
  game.send("Teacher", "SET_WORDS", { words: WORDS, verbs: { grow: "huge" }, ...set });
  return game;
}

/** The round's log so far, and what a child's progress keeps of it. */
function recorded(game) {
  const log = game.events
    .slice(game.events.findIndex(({ type }) => type === "start"))
    .flatMap((event) => logLinesOf(event, game.session).map((line) => ({ ...line, roundMs: event.atMs })));
  log.push({ type: "end", roundMs: game.elapsedMs });
  const round = { players: [...game.session.round.roster.values()], options: { pace: 1 } };
  return { log, summaries: hippoHistory.summarize(round, log) };
}

describe("a class's own words in the pond", () => {
  it("are all in play, fly and score, and give way to the 24 foods again", () => {
    const game = withWords();
    assert.deepEqual([...game.state.options.foods], ["w1", "__proto__", "apple", "pear"]);
    game.pick("__proto__");
    game.send("Teacher", "START_GAME");
    const { food, correct } = game.catchFood("Ada", game.nextFood());
    assert.deepEqual([food.foodId, correct], ["__proto__", true]);
    assert.equal(game.restored().state.target.foodId, "__proto__");

    game.send("Teacher", "RESET_GAME");
    game.pick("w1");
    game.send("Teacher", "SET_WORDS", { words: [] });
    assert.deepEqual([[...game.state.options.foods], game.state.target.foodId], [FOOD_IDS, ""]);
  });

  it("refuses an id that is not of the words in use", () => {
    for (const [game, known, unknown] of [
      [Game.lobby(), "leek", "stone"],
      [withWords(), "w1", "leek"],
    ]) {
      game.refuses("INVALID_MESSAGE", () => game.pick(unknown));
      game.refuses("INVALID_MESSAGE", () => game.send("Teacher", "SET_OPTIONS", { foods: [known, unknown] }));
    }
  });

  it("are logged by their labels, and stay out of the totals", () => {
    const game = withWords({ coreWords: true });
    game.send("Teacher", "START_GAME");
    for (const id of ["__proto__", "apple", "pear"]) game.pick(id);
    game.pick("w1", "grow");
    game.send("Voice", "CORE_WORD", { word: "more" });
    game.catchFood("Ada", game.nextFood());
    const { log, summaries } = recorded(game);

    const lineOf = (type) => log.find((line) => line.type === type);
    assert.deepEqual(
      ["pick", "wave", "catch"].map((type) => lineOf(type).label),
      ["__proto__", "Grandma", "Grandma"],
    );
    assert.equal(lineOf("effect").effectLabel, "huge");
    const foodTotals = log
      .flatMap((line) => hippoHistory.totals.countEntry(line))
      .filter(([total]) => total === "aac_food_counts");
    assert.deepEqual(foodTotals, [["aac_food_counts", "apple"]]);
    assert.deepEqual(
      Object.entries(summaries[0].words),
      ["__proto__", "apple", "Mr Pear", "Grandma", "huge", "more"].map((word) => [word, 1]),
    );
  });

  it("add no bytes to a running round, though there are 112", () => {
    const bytesWith = (count) => {
      const ids = Array.from({ length: count }, (_, index) => `w${100 + index}`);
      const game = withWords({}, { words: ids.map((id) => ({ id, label: id.repeat(10), picture: "🐶" })) });
      game.send("Teacher", "START_GAME");
      const encoder = new Encoder(game.state);
      let bytes = 0;
      for (let step = 0; step < 600; step++) {
        encoder.discardChanges();
        game.play(50);
        bytes += encoder.encode().length;
      }
      return bytes / game.all("wave").length;
    };
    // A food's reference number takes one more byte once the words have used up the first 127.
    assert.ok(bytesWith(112) - bytesWith(2) <= 4, `${bytesWith(112)} and ${bytesWith(2)} bytes a wave`);
  });

  it("keep their rows and columns on the board, and those without any go below", () => {
    const places = (...given) =>
      placeWords(given.map(([row, column]) => ({ row, column }))).cells.map(({ row, column }) => [
        row,
        column,
      ]);
    assert.deepEqual(places([2, 3], [-1, -1], [0, 1], [-1, -1]), [
      [0, 1],
      [2, 3],
      [3, 0],
      [3, 1],
    ]);
    assert.deepEqual(places([999, 2], [5, 0]), [
      [0, 0],
      [1, 2],
    ]);
  });
});

describe("a sentence", () => {
  const meaning = (game, text, name = "Voice") => {
    game.send(name, "SAY", { text });
    return game.events
      .splice(0)
      .filter(({ type }) => type === "pick")
      .map(({ foodId, verb }) => [foodId, verb])[0];
  };

  for (const [text, pick] of [
    ["I want two apples", ["apple", null]],
    ["big banana", ["banana", "grow"]],
    ["Freeze the PINEAPPLE!", ["pineapple", "freeze"]],
    ["a hot dog", ["hotdog", null]],
    ["a hot hot dog", ["hotdog", "burn"]],
    ["un perrito caliente", ["hotdog", null]],
    ["quiero fresas", ["strawberry", null]],
    ["Ich will eine große Birne", ["pear", "grow"]],
    ["أريد تفاحة كبيرة", ["apple", "grow"]],
    ["I am happy", undefined],
  ]) {
    it(`"${text}" picks ${pick ?? "nothing"}`, () => {
      assert.deepEqual(meaning(Game.started({ mode: "Medium" }), text), pick);
    });
  }

  it("knows a set's labels, what they say and its verbs, and then no foods", () => {
    const game = withWords();
    const picks = ["huge grandma", "where is my nana", "big Apfel", "banana"].map((text) =>
      meaning(game, text),
    );
    assert.deepEqual(picks, [["w1", "grow"], ["w1", null], ["apple", null], undefined]);
  });

  it("picks no word that is out of play, and none for a hippo", () => {
    const game = Game.started({ foods: ["apple", "pear"] });
    assert.deepEqual([meaning(game, "pizza"), meaning(game, "apple", "Ada")], [undefined, undefined]);
  });
});

describe("the time in which nobody steered", () => {
  it("is logged, and its catches are not the child's", () => {
    const game = Game.started({ hippos: ["Ada", "Ben"], foods: ["apple", "pear"] });
    game.catchFood("Ada", game.nextFood());
    game.playUntil(() => game.elapsedMs === 60_000);
    game.send("Ada", "PLAYER_MOVE", { x: 0, y: 0 });
    game.join("Cy", "Hippo Player");
    game.play(2000);

    const { log, summaries } = recorded(game);
    const of = (name) => summaries.find(({ userId }) => userId === name);
    const catchesOf = (name) => log.filter(({ type, userId }) => type === "catch" && userId === name).length;
    assert.ok(catchesOf("Ada") > 1 && catchesOf("Ben") > 0);
    const figures = { role: "Hippo Player", wrong: 0, playedMs: 62_000, pace: 1 };
    assert.deepEqual(of("Ada"), { userId: "Ada", ...figures, correct: 1, idleMs: 52_000 });
    assert.deepEqual(of("Ben"), { userId: "Ben", ...figures, correct: 0, idleMs: 62_000 });
    assert.equal(of("Cy").playedMs, 2000);
  });

  it("goes on while a hippo only sweeps by itself", () => {
    const game = Game.started();
    for (let second = 0; second < 12; second++) {
      game.send("Ada", "PLAYER_MOVE", { x: second * 50, y: 963, byHand: false });
      game.play(1000);
    }
    assert.deepEqual(
      game.all("idle").map(({ sinceMs }) => sinceMs),
      [0],
    );
  });
});
