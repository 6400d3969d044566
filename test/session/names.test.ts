import { join } from "../../src/session/joining.ts";
import assert from "node:assert/strict";
import { rename } from "../../src/session/names.ts";
import { Game } from "../games/hippo/Game.ts";

describe("a new name", () => {
  it("has something to see, and cannot disturb its neighbours", () => {
    const game = Game.lobby();
    const invisible = ["\u200b", "\u3164", "\u2800", "\u115f\u1160", "\ufe0f", "\u0301", "\u{e0041} \u00ad"];
    for (const name of [...invisible, "Ma\u202ex", "\u2067Max", "Ma\u2028x", `M${"\u0308".repeat(20)}`]) {
      game.refuses("INVALID_MESSAGE", () => game.join(name, "Spectator"));
      game.refuses("INVALID_MESSAGE", () =>
        game.send("Teacher", "RENAME", { targetUserId: "Ada", userId: name }),
      );
    }
  });

  it("may be joined emoji, a flag, Persian or Tibetan", () => {
    const game = Game.lobby();
    const names = ["👩‍🏫", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "علی\u200cرضا", "བསྒྲུབས", "Max", "max", "Zoe", "Zoë"];
    for (const name of names) game.join(name, "Spectator");
    assert.deepEqual(game.names.slice(3), names);
  });

  it("is taken if nobody could tell it from another", () => {
    const game = Game.lobby({ hippos: ["Max", "Zoë", "Mary Ann"] });
    for (const name of [
      "Max ",
      " Max",
      "M\u200bax",
      "Ｍax",
      "\u041c\u0430\u0445",
      "Zoe\u0308",
      "Mary\u00a0 Ann",
    ]) {
      game.refuses("NAME_TAKEN", () => game.join(name, "Spectator"));
    }
  });

  it("is the only kind that is checked, so a stored seat opens under any name", () => {
    const stored = Game.lobby({ hippos: ["Max", "Ada", "Ben"] });
    rename(stored.session, stored.seat("Ada"), "Max ");
    rename(stored.session, stored.seat("Ben"), "\u200b");
    const game = stored.restored();
    for (const userId of ["Max", "Max ", "\u200b"]) {
      join(game.session, { userId, role: "Hippo Player", control: "steered" }, { taken: game.seat(userId) });
      assert.ok(game.player(userId).connected);
    }
  });
});
