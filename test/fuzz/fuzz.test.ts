import assert from "node:assert/strict";
import fc from "fast-check";
import { Cells } from "../../src/games/snake/Cells.ts";
import { badFrames } from "./bad-frames.ts";
import { badRequests, REQUESTS_PER_CASE } from "./bad-requests.ts";
import { WRONG_VALUES } from "./bad-values.ts";
import { FUZZED_GAMES, gameNamed } from "./games.ts";
import { patchesOf, SyncedSession } from "./patches.ts";
import { mixedPlay, play } from "./play.ts";
import { retroPlay } from "./retro-play.ts";
import { Target } from "./Target.ts";

describe("the fuzzer", () => {
  it("knows every message of each game, and how to spoil every field", () => {
    for (const { rules, payloads } of FUZZED_GAMES) {
      assert.deepEqual(Object.keys(payloads).sort(), Object.keys(rules.messages).sort());
      const fields = Object.values(rules.messages).flatMap(({ shape }) => Object.keys(shape));
      assert.deepEqual(
        fields.filter((field) => !(field in WRONG_VALUES)),
        [],
      );
    }
  });
});

describe("fuzzed patches", () => {
  for (const game of FUZZED_GAMES) {
    it(`give every client of ${game.name} the server's state`, () => {
      fc.assert(patchesOf(game), { seed: 1, numRuns: 8, unbiased: true, endOnFailure: true });
    }).timeout(60_000);
  }
});

describe("a snake on its clients", () => {
  let synced;
  beforeEach(() => {
    synced = new SyncedSession(gameNamed("snake"));
    synced.arrive({ userId: "Ada", role: "Player" });
    synced.arrive({ userId: "Teacher", role: "Spectator" });
    synced.table.send("Teacher", "SET_OPTIONS", { stepMs: 100, walls: "wrap" });
    synced.table.send("Teacher", "START_GAME");
    synced.patch({ steps: 0 });
  });

  it("stays whole for one whose view gains it as it moves", () => {
    synced.table.send("Teacher", "PLAYER_JOIN", { role: "Presenter" });
    synced.patch({ steps: 2 });
  });

  it("stays whole when it is put on cell 0 and moves in the same patch", () => {
    const { body } = synced.table.state.snakes.get("Ada").assign({ direction: "left" });
    body.clear();
    body.push(2, 1, 0);
    synced.patch({ steps: 2 });
    assert.deepEqual([...body], [1, 0, 19]);
  });

  it("keeps its kind of array through a new name and a restart", () => {
    synced.table.send("Teacher", "RESET_GAME");
    synced.table.send("Teacher", "RENAME", { targetUserId: "Ada", userId: "Bea" });
    for (const { state } of [synced.table, synced.table.restored()]) {
      assert.ok(state.snakes.get("Bea").body instanceof Cells && state.foods instanceof Cells);
    }
  });
});

describe("a fuzzed server", function () {
  this.timeout(90_000);
  let target;
  const handled = (...kinds) => kinds.reduce((sum, kind) => sum + target.handled[kind], 0);
  afterEach(() => target.stop());

  /** What a seed leads to depends on timing, so a few more are tried if the first has missed that event. */
  async function fuzzUntilSeen(event, kinds, { seed, lanes }) {
    for (let tries = 0; tries < 5 && !target.witnessed.has(event); tries++) {
      await Promise.all(
        kinds.map((kind) => target.check(kind, { seed: seed + tries * lanes, lanes, runs: 1 })),
      );
    }
    assert.ok(target.witnessed.has(event), `No seed led to ${event}, only to ${[...target.witnessed]}`);
  }

  it("refuses each bad frame of any game or protocol by name, keeps its sender, and changes nothing", async () => {
    target = await Target.start("verified");
    for (const game of FUZZED_GAMES) {
      await target.check(badFrames(game), { seed: 100, lanes: 4, runs: game.name === "hippo" ? 3 : 1 });
    }
    assert.equal(handled("bad JSON frames", "bad hippo frames"), 12 * 2 * 220);
  });

  it("refuses each bad request with a cause", async () => {
    target = await Target.start("verified");
    await target.check(badRequests, { seed: 200, lanes: 2, runs: 3 });
    assert.equal(
      handled("bad matchmaking requests", "odd sentences", "bad Retro requests"),
      6 * REQUESTS_PER_CASE,
    );
  });

  it("keeps its rules and one state for both protocols, whatever a group does in mid-round", async () => {
    target = await Target.start("verified");
    await fuzzUntilSeen("FOOD_CAUGHT", [mixedPlay({ midRound: true, length: 300 })], { seed: 300, lanes: 8 });
    assert.ok(handled("hippo commands", "JSON commands") > 500);
  });

  it("does so from the lobby on, also when it believes JSON clients", async () => {
    target = await Target.start("trusted");
    await target.check(mixedPlay({ midRound: false, length: 300 }), { seed: 400, lanes: 8, runs: 1 });
    assert.ok(handled("hippo commands", "JSON commands") > 500);
  });

  it("does so in every game, and through switches of game", async () => {
    target = await Target.start("verified");
    const plays = FUZZED_GAMES.map((game) => play(game, { midRound: true, length: 400 }));
    await fuzzUntilSeen("GAME_SWITCHED", plays, { seed: 500, lanes: 3 });
    for (const { name } of FUZZED_GAMES) assert.ok(handled(`${name} commands`) > 100, name);
  });

  it("sends Retro Snake's page only whole games, whatever it sends", async () => {
    target = await Target.start("verified");
    await fuzzUntilSeen("Retro over for 2", [retroPlay({ length: 500 })], { seed: 600, lanes: 3 });
    assert.ok(handled("Retro frames") > 1000);
  });
});
