import assert from "node:assert/strict";
import { guessHistory } from "../../../src/games/guess/history/index.ts";
import { BOARD_PHRASES } from "../../../src/games/guess/pictureWords.ts";
import { isRude } from "../../../src/games/guess/rudeWords.ts";
import { CLUES } from "../../../src/games/guess/vocabulary.ts";
import { say } from "../../../src/session/rules.ts";
import { Game, things, THREE } from "./Game.ts";

const CARD = "context 4, guess 20, lock 1, reveal 5, reaction 4, score 3";
const FLASH = "flash_input 25, flash_coin 8, flash_reveal 10";

function timetable(game) {
  const stages = [];
  while (game.state.stage)
    stages.push(`${game.state.stage} ${(game.timeStage() * game.state.options.pace) / 1000}`);
  return stages.join(", ");
}

describe("a round of Whose Is It?", () => {
  it("keeps its times at any pace, with one flash round after half of 4 or more cards", () => {
    assert.equal(
      timetable(new Game(THREE, { cards: 5 }).start()),
      [CARD, CARD, FLASH, CARD, CARD, CARD].join(", "),
    );
    assert.equal(timetable(new Game(THREE, { cards: 3, pace: 0.25 }).start()), [CARD, CARD, CARD].join(", "));
    const withClue = CARD.replace("guess", "clue 30, guess");
    assert.equal(
      timetable(new Game(THREE, { cards: 2, mode: "impostor" }).start()),
      `${withClue}, ${withClue}`,
    );
  });

  it("is refused, with what is missing, until there is something to play", () => {
    const game = new Game({ Ada: ["tea"], Ben: ["tea"], Cy: [] }, { mode: "impostor" });
    assert.throws(() => game.start(), /3 players must share something first, and 2 have/);
    game.send("Cy", "SHARE", things(["TEA"]));
    assert.throws(() => game.start(), /something that not every player has shared/);
  });

  it("makes one card of a label, whatever its case or accents, and ends when the cards run out", () => {
    const game = new Game({
      Ada: ["Crème brûlée"],
      Ben: [" CREME  BRULEE"],
      Cy: ["Straße", "STRASSE"],
    }).start();
    timetable(game);
    const owners = game.log.filter(({ type }) => type === "owner").map(({ userId }) => userId);
    assert.deepEqual([game.all("card").length + 1, owners.sort()], [2, ["Ada", "Ben", "Cy"]]);
    assert.deepEqual([game.state.phase, game.all("end")[0].finished], ["over", true]);
  });

  it("moves on once all have voted, and waits neither for one who dropped nor for one who came late", () => {
    const game = new Game(THREE, { patient: true }).start().to("guess");
    game.join("Dee", "Player");
    game.refuses("FORBIDDEN", () => game.vote("Dee", "Ada"));
    game.vote("Ada", "Ben");
    game.vote("Ben", "Ada");
    game.play(10 * 60_000);
    assert.deepEqual([game.state.stage, game.state.answered, game.state.timer.secondsLeft], ["guess", 2, 0]);
    game.drop("Cy");
    assert.equal(game.timeStage(), 50);
    game.to("context").to("guess").vote("Dee", "Ada");
  });

  it("waits for one who is back, and in the flash round for one who has just sat down", () => {
    const game = new Game(THREE, { cards: 4 }).start().to("flash_input");
    game.drop("Cy");
    assert.equal(game.state.awaited, 2);
    game.join("Cy", "Player");
    assert.equal(game.state.awaited, 3);
    game.join("Dee", "Player");
    assert.equal(game.state.awaited, 4);
  });

  it("takes 5 votes in 15 s, anew with each card, and only for another player", () => {
    const game = new Game(THREE, { patient: true }).start();
    game.refuses("FORBIDDEN", () => game.vote("Ada", "Ben"));
    game.to("guess");
    for (const name of ["Ada", "Teacher", "Nobody"])
      game.refuses("INVALID_MESSAGE", () => game.vote("Ada", name));
    game.refuses("FORBIDDEN", () => game.vote("Teacher", "Ada"));
    const voteFiveTimes = () => [..."12345"].forEach(() => game.vote("Ada", "Ben"));
    voteFiveTimes();
    game.play(14_950);
    game.refuses("RATE_LIMITED", () => game.vote("Ada", "Cy"));
    game.play(50);
    voteFiveTimes();
    game.to("context").to("guess");
    voteFiveTimes();
  });

  it("lets the host alone skip a card, also in a pause, and gives its number to another", () => {
    const game = new Game().start().to("guess");
    const { label } = game.state.card;
    game.vote("Ada", "Ben");
    game.refuses("FORBIDDEN", () => game.send("Ada", "NEXT"));
    game.send("Teacher", "PAUSE_GAME");
    game.send("Teacher", "NEXT", { skip: true });
    const { stage, cardNumber, card } = game.state;
    assert.deepEqual(
      [stage, cardNumber, card.label === label, game.secret("Ada").vote],
      ["context", 1, false, ""],
    );
    assert.deepEqual(
      game.log.filter(({ type }) => ["owner", "vote"].includes(type)),
      [],
    );
  });

  it("gives nothing to one who shares the card that is on the table", () => {
    const game = new Game().start();
    const [{ owners }, [late]] = [game.deal, game.others];
    game.send(late, "SHARE", things([game.state.card.label]));
    assert.deepEqual([...game.to("reveal").state.owners], owners);
  });

  it("shows flash answers once they are closed, and gives 50 for a right call", () => {
    const game = new Game(THREE, { cards: 4 }).start().to("flash_input");
    for (const name of game.players) game.send(name, "ANSWER", { text: `${name} says` });
    assert.deepEqual(
      [game.state.answers.size, game.timeStage(), game.state.answers.get("Cy")],
      [0, 50, "Cy says"],
    );
    const calls = { Ada: "heads", Ben: "tails", Cy: "tails" };
    for (const [name, choice] of Object.entries(calls)) game.send(name, "CALL_COIN", { choice });
    assert.deepEqual([game.state.coin, game.timeStage()], ["", 8000]);
    for (const name of game.players)
      assert.equal(game.scores[name], calls[name] === game.state.coin ? 50 : 0);
  });

  it("refuses a clue that names the card, in any language, but never tells the impostor so", () => {
    const game = new Game(THREE, { mode: "impostor" });
    for (const [name, label, icon] of [
      ["Ada", "dog", "🐕"],
      ["Ben", "dog", "🐕"],
    ])
      game.send(name, "SHARE", { activities: [{ type: "animal", label, icon }] });
    game.start();
    while (game.deal.card.label !== "dog") game.send("Teacher", "NEXT", { skip: true });
    game.to("clue");
    for (const text of ["DOG", "hot dogs", "Hund", "🐕"]) {
      game.refuses("INVALID_MESSAGE", () => game.send("Ada", "ANSWER", { text }));
      game.send("Cy", "ANSWER", { text });
    }
  });

  it("logs the cards and the votes, and sums up each player's guesses", () => {
    const game = new Game().start().to("guess");
    const [[owner], [right, wrong], { label }] = [game.deal.owners, game.others, game.state.card];
    for (const [voter, target] of [
      [owner, right],
      [right, owner],
      [wrong, right],
    ])
      game.vote(voter, target);
    const { log } = game.to("reveal");
    assert.equal(log.find(({ type }) => type === "card").label, label);
    const players = [owner, right, wrong].map((userId) => ({ userId, role: "Player" }));
    assert.deepEqual(
      guessHistory.summarize({ players }, log).map(({ correct, wrong }) => [correct, wrong]),
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    );
    for (const field of log.flatMap(Object.keys)) assert.ok(guessHistory.logColumns.includes(field), field);
  });
});

describe("what a player shares", () => {
  const shares = (game, activity) => () =>
    game.send("Ada", "SHARE", { activities: [{ type: "song", label: "x", ...activity }] });

  it("is held to its limits, and kept without its metadata", () => {
    const game = new Game();
    const wrongs = [
      { label: "x".repeat(81) },
      { label: "\u200b" },
      { type: "" },
      { icon: "http://localhost/a.png" },
      { icon: "pictures/unknown" },
    ];
    for (const wrong of wrongs) game.refuses("INVALID_MESSAGE", shares(game, wrong));
    game.refuses("INVALID_MESSAGE", () => game.send("Ada", "SHARE", things(Array(51).fill("x"))));
    shares(game, { label: "🎈".repeat(80), sublabel: "a\u202e\nb", metadata: { address: "192.0.2.1" } })();
    assert.deepEqual(game.seat("Ada").hidden.activities, [
      { type: "song", label: "🎈".repeat(80), sublabel: "a b", icon: "" },
    ]);
  });

  it("is refused kindly if it is rude, which no picture and no harmless word is", () => {
    const game = new Game();
    for (const label of ["fuck", "SH1T happens", "Scheiße", "mierda", "شرموطة"])
      assert.throws(shares(game, { label }), /could hurt somebody/, label);
    for (const rude of [{ type: "mierda" }, { sublabel: "mierda" }, { icon: "🖕" }])
      assert.throws(shares(game, { label: "Toast", ...rude }), /could hurt somebody/);
    const harmless = [
      "Moby Dick",
      "cockatoo",
      "Scunthorpe",
      "grapes",
      "computadora",
      "Assassin's Creed",
      "cumpleaños",
      "Bass",
      "Kuss",
    ];
    const pictures = [
      ...BOARD_PHRASES.flatMap(({ label, value }) => [label, value]),
      ...Object.values(CLUES),
    ];
    assert.deepEqual([...harmless, ...pictures].filter(isRude), []);
  });
});

describe("a sentence from a child's talker", () => {
  const says = (game, name, text) => say(game.session, game.seat(name), text);

  it("is a vote if it names a classmate, and a call if it names a side of the coin", () => {
    const game = new Game({ ...THREE, "Ben Li": ["tea"] }, { cards: 4 }).start();
    assert.equal(says(game, "Ada", "Ben"), false);
    game.to("guess");
    assert.deepEqual(
      [says(game, "Ada", "Ada or the teacher"), says(game, "Ada", "I think ben li!")],
      [false, true],
    );
    assert.equal(game.secret("Ada").vote, "Ben Li");
    says(game.to("flash_coin"), "Ada", "Ich nehme Zahl");
    assert.equal(game.secret("Ada").call, "tails");
  });

  it("is a free answer only once the child has confirmed it", () => {
    const game = new Game(THREE, { cards: 4 }).start().to("flash_input");
    for (const text of ["I need the toilet", "No.", "a dragon", "Yes!"]) says(game, "Ada", text);
    says(game, "Ben", "private");
    assert.equal(game.state.answered, 1);
    assert.deepEqual([...game.to("flash_reveal").state.answers], [["Ada", "a dragon"]]);
    assert.doesNotMatch(game.fingerprint(), /toilet|private/);
  });

  it("is heard between rounds only if it names a picture", () => {
    const game = new Game();
    assert.deepEqual(
      [says(game, "Ada", "good morning"), says(game, "Ada", "me gustan los perros")],
      [false, true],
    );
    assert.equal(game.secret("Ada").heard, "🐕");
  });
});
