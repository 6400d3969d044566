import assert from "node:assert/strict";
import { HippoRoom } from "../../src/room.ts";
import { readStoredSession } from "../../src/room/storedSession.ts";
import { takeSnapshot } from "../../src/session/snapshot.ts";
import { Game } from "../games/hippo/Game.ts";

function stored(spoil = (_snapshot) => undefined) {
  const snapshot = { format: 2, game: "hippo", logLength: 0, session: takeSnapshot(Game.started().session) };
  spoil(snapshot);
  return readStoredSession(snapshot, [HippoRoom.game]);
}

describe("a stored session", () => {
  it("is read though it lacks a field that a later release has added", () => {
    assert.equal(stored(({ session }) => delete session.state.game).game, "hippo");
  });

  for (const [what, spoil, reason] of [
    ["a later format", (snapshot) => (snapshot.format = 999), /format/],
    ["an unknown game", (snapshot) => (snapshot.game = "chess"), /no game "chess"/],
    ["an unknown field", ({ session }) => (session.state.tide = 1), /no field tide/],
    ["a field of another type", ({ session }) => (session.state.scores[0][1] = "many"), /expected number/],
    ["a seat without a player", ({ session }) => session.state.players.pop(), /no entry in players/],
    ["an unknown role", ({ session }) => (session.state.players[0][1].role = "Boss"), /Presenter/],
    ["an unknown edge", ({ session }) => (session.state.players[2][1].edge = "middle"), /"middle"/],
    ["a phase that has no round", ({ session }) => (session.round = null), /lobby/],
    ["damaged hidden data", ({ session }) => (session.hidden.queue = 3), /queue/],
  ]) {
    it(`is refused, with the reason, for ${what}`, () => assert.throws(() => stored(spoil), reason));
  }
});
