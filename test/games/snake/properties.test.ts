import assert from "node:assert/strict";
import { Decoder, Encoder, StateView } from "@colyseus/schema";
import fc from "fast-check";
import { SnakeState } from "../../../src/games/snake/state.ts";
import { ENDINGS, HELPS, TURNS, WALLS } from "../../../src/games/snake/vocabulary.ts";
import { Refusal } from "../../../src/protocol/errors.ts";
import { Board } from "./Board.ts";
import { assertSoundSession, plainState } from "./invariants.ts";
import { commands, names, roles, roleThatSends } from "./valid-commands.ts";

const { constantFrom: oneOf, record } = fc;
const RUNS = { seed: Number(process.env.SNAKE_SEED ?? 13), numRuns: Number(process.env.SNAKE_RUNS ?? 60) };
const PLAYERS = ["Ada", "Ben", "Cy", "Dee", "Eli", "Flo", "Gus"];

/** Crowded boards, on which snakes meet often. Each move has a turn or none for each player. */
const rounds = record({
  seed: fc.integer(),
  players: fc.shuffledSubarray(PLAYERS, { minLength: 1 }),
  helps: fc.array(oneOf(...HELPS), { minLength: 7, maxLength: 7 }),
  options: record({ size: oneOf(7, 8, 11), walls: oneOf(...WALLS), ending: oneOf(...ENDINGS) }),
  moves: fc.array(fc.array(oneOf(null, null, ...TURNS), { minLength: 7, maxLength: 7 }), {
    minLength: 120,
    maxLength: 120,
  }),
});

function play({ seed, players, helps, options, moves }, afterMove = () => {}) {
  const board = Board.started(players, options, seed);
  for (const name of players) board.help(name, helps[PLAYERS.indexOf(name)]);
  for (const turns of moves) {
    for (const name of players) {
      const turn = turns[PLAYERS.indexOf(name)];
      if (turn) board.turn(name, turn);
    }
    board.play(100);
    afterMove(board);
  }
  return board;
}

/** A client that is sent the patches. `catchUp` gives the bytes of the one that it has just decoded. */
function follower(state) {
  const encoder = new Encoder(state);
  const view = new StateView();
  const decoder = new Decoder(new SnakeState());
  const send = (encodeShared, encodeView) => {
    const place = { offset: 0 };
    encodeShared(place);
    const patch = encodeView(view, place.offset, place);
    decoder.decode(patch);
    encoder.discardChanges();
    return patch.length;
  };
  send(encoder.encodeAll.bind(encoder), encoder.encodeAllView.bind(encoder));
  return {
    state: decoder.state,
    catchUp: () => send(encoder.encode.bind(encoder), encoder.encodeView.bind(encoder)),
  };
}

describe("in any round of Snake", function () {
  this.timeout(120_000);

  it("snakes stay whole and apart, and one with help never crashes", () => {
    const seen = new Set();
    const property = fc.property(rounds, (round) => {
      const board = play(round, ({ session }) => assertSoundSession(session));
      for (const { userId } of board.all("crash")) assert.equal(board.snake(userId).help, "none");
      for (const { type } of board.events) seen.add(type);
    });
    fc.assert(property, RUNS);
    assert.ok(["eat", "crash", "trapped", "end"].every((type) => seen.has(type)));
  });

  it("the order of joining changes nothing", () => {
    const outcome = (round) => {
      const board = play(round);
      const { players: _colorsAndFaces, ...state } = plainState(board.state);
      const story = board.events.filter(({ type }) => ["eat", "crash", "trapped", "end"].includes(type));
      return [state, story.map(({ type, userId, atMs }) => [type, userId, atMs])];
    };
    const property = fc.property(rounds, (round) =>
      assert.deepEqual(outcome({ ...round, players: round.players.toReversed() }), outcome(round)),
    );
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
  });

  it("whatever people send, the session stays sound and a client sees what the server has", () => {
    const acts = fc.oneof(
      { weight: 8, arbitrary: record({ command: commands, sender: fc.nat(8) }) },
      { weight: 5, arbitrary: record({ ms: oneOf(50, 100, 400, 2500) }) },
      { weight: 2, arbitrary: record({ name: names, role: roles }) },
      { weight: 1, arbitrary: record({ goes: oneOf("drop", "leave"), sender: fc.nat(8) }) },
    );
    const perform = (board, { command, sender, ms, name, role, goes }) => {
      const wanted = command && roleThatSends(command.type);
      const seats = board.session.people.filter((seat) =>
        goes ? seat.plays : !wanted || seat.role === wanted,
      );
      const { userId } = seats[sender % seats.length] ?? {};
      if (ms) board.play(ms);
      else if (name) board.join(name, role);
      else if (userId && goes) board[goes](userId);
      else if (userId && command.type !== "SWITCH_GAME") board.send(userId, command.type, command.payload);
    };
    const property = fc.property(fc.array(acts, { minLength: 80, maxLength: 80 }), (script) => {
      const board = Board.started(["Ada", "Ben"]);
      const client = follower(board.state);
      for (const act of script) {
        try {
          perform(board, act);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
        assertSoundSession(board.session);
        client.catchUp();
        assert.deepEqual(plainState(client.state), plainState(board.state));
      }
    });
    fc.assert(property, RUNS);
  });

  it("a move of eight snakes costs the same few bytes at 3 cells and at 100", () => {
    const bytesAt = (length) => {
      // Each snake is folded into its own five rows, with its head at the start of a free one.
      const folded = (index) =>
        Array.from({ length: 121 }, (_, step) => {
          const row = Math.floor(step / 40);
          return [row % 2 === 0 ? 39 - (step % 40) : step % 40, 5 * index + row];
        }).slice(-length);
      const snakes = Object.fromEntries(
        [..."ABCDEFGH"].map((name, index) => [name, ["right", ...folded(index)]]),
      );
      const board = Board.laidOut(snakes, { size: 40, foods: [1, 2, 3, 4].map((x) => [x, 39]) });
      const client = follower(board.state);
      const bytes = Array.from({ length: 10 }, () => (board.move(), client.catchUp()));
      assert.deepEqual([board.crashes, client.state.snakes.get("H").body.length], [[], length]);
      return bytes.reduce((sum, each) => sum + each);
    };
    assert.equal(bytesAt(100), bytesAt(3));
    assert.ok(bytesAt(100) < 800, `${bytesAt(100)} bytes for ten moves`);
  });
});
