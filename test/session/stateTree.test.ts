import assert from "node:assert/strict";
import { GuessState } from "../../src/games/guess/state.ts";
import { loadState, newPlayer, saveState } from "../../src/session/stateTree.ts";

describe("a saved state tree", () => {
  it("leaves an entry's blank fields out, but not one that is blank against its default", () => {
    const state = new GuessState();
    state.players.set("Ada", newPlayer(state).assign({ role: "Player", connected: false, pinned: true }));
    const saved = JSON.parse(JSON.stringify(saveState(state)));

    assert.deepEqual(saved.players, [["Ada", { role: "Player", connected: false, pinned: true }]]);
    assert.deepEqual(loadState(new GuessState(), saved).toJSON(), state.toJSON());
  });
});
