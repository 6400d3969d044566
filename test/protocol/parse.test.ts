import assert from "node:assert/strict";
import { hippoMessages } from "../../src/games/hippo/messages.ts";
import { FOOD_IDS, PLAYING_ROLES } from "../../src/games/hippo/vocabulary.ts";
import { joinOptions } from "../../src/protocol/commands.ts";
import { Refusal } from "../../src/protocol/errors.ts";
import { parse, parseCommand } from "../../src/protocol/parse.ts";
import { WRONG_VALUES } from "../fuzz/bad-values.ts";
import { PAYLOADS } from "../games/hippo/valid-commands.ts";

const naming = (message) => ({ code: "INVALID_MESSAGE", message });
const join = (options) => parse(joinOptions(PLAYING_ROLES), options, "join");

describe("a command", () => {
  it("is among those that the properties and the fuzzer send, with every field spoiled", () => {
    assert.deepEqual(Object.keys(PAYLOADS).sort(), Object.keys(hippoMessages).sort());
    const fields = Object.values(hippoMessages).flatMap(({ shape }) => Object.keys(shape));
    assert.deepEqual(
      fields.filter((field) => !(field in WRONG_VALUES)),
      [],
    );
  });

  it("needs no payload if it has no required field, and loses unknown fields", () => {
    for (const payload of [undefined, null, { isReconnecting: true }]) {
      assert.deepEqual(parseCommand(hippoMessages, "START_GAME", payload), {
        type: "START_GAME",
        payload: {},
      });
    }
  });

  it("of an unknown type is refused by that name, cut short", () => {
    for (const type of ["DANCE", "constructor", "__proto__", "start_game"]) {
      assert.throws(() => parseCommand(hippoMessages, type, {}), naming(`Unknown message type "${type}"`));
    }
    assert.throws(
      () => parseCommand(hippoMessages, "x".repeat(9000), {}),
      naming(/^Unknown message type "x{64}"$/),
    );
    assert.throws(() => parseCommand(hippoMessages, ["START_GAME"], {}), naming(/must be a string/));
  });

  it("with a wrong field is refused by that field's name", () => {
    assert.throws(
      () => parseCommand(hippoMessages, "PLAYER_MOVE", { x: 1, y: NaN }),
      naming(/^PLAYER_MOVE: y: /),
    );
    assert.throws(() => parseCommand(hippoMessages, "PLAYER_MOVE", "far"), naming(/^PLAYER_MOVE: payload: /));
    assert.throws(
      () => parseCommand(hippoMessages, "ADD_BOT", { role: "Presenter" }),
      naming(/^ADD_BOT: role: /),
    );
  });

  for (const [option, accepted, refused] of [
    ["roundSeconds", [1, 900], [0, 901, 1.5]],
    ["pace", [0.25, 1.5], [0.249, 1.501]],
    ["mode", ["Easy", "Medium", "Hard"], ["easy"]],
    ["foods", [["leek", "pear"], FOOD_IDS], [["leek"], ["leek", "leek"], ["leek", "no such!"]]],
  ]) {
    it(`SET_OPTIONS takes ${option} within its bounds only`, () => {
      const set = (value) => parseCommand(hippoMessages, "SET_OPTIONS", { [option]: value }).payload[option];
      assert.deepEqual(accepted.map(set), accepted);
      for (const value of refused) assert.throws(() => set(value), naming(new RegExp(`: ${option}`)));
    });
  }
});

describe("a join", () => {
  it("is pending unless it names a role", () => {
    assert.deepEqual(join({ userId: "Ada", admin: true }), { userId: "Ada", role: "pending" });
  });

  it("takes any name of 1 to 64 characters as it is", () => {
    for (const userId of ["a", " Zoë ", "__proto__", "=1+1", "ليلى", "👩‍🏫", "🦛".repeat(64)]) {
      assert.equal(join({ userId }).userId, userId);
    }
  });

  it("refuses a name that is blank, too long, or has a control character or half a character", () => {
    for (const userId of ["", " \u3000", "x".repeat(65), "🦛".repeat(65), "a\n", "\u0085a", "a\ud83e"]) {
      assert.throws(() => join({ userId }), naming(/^join: userId: must /));
    }
  });

  it("takes a seat token only if it is long enough to be a secret", () => {
    assert.ok(join({ userId: "Ada", seatToken: "t".repeat(22) }).seatToken);
    assert.throws(() => join({ userId: "Ada", seatToken: "t".repeat(21) }), naming(/seatToken/));
  });
});

describe("a refusal", () => {
  it("names the session only when that is what is missing", () => {
    assert.deepEqual(new Refusal("FORBIDDEN", "No").payload, { code: "FORBIDDEN", message: "No" });
    assert.equal(Refusal.sessionNotFound("ABCDE").payload.sessionId, "ABCDE");
  });
});
