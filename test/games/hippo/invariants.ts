import assert from "node:assert/strict";

const SEATS = { Presenter: 1, "AAC User": 1, "Hippo Player": 4 };
/** Three waves of four foods are in flight at most, at any pace. */
const MAX_FOODS = 12;

/** What holds of the state at every moment, on the server and on any client. */
export function assertSoundState({ phase, players, scores, foods }) {
  const all = [...players.values()];
  assert.ok(all.length <= 40 && scores.size <= 40, "at most 40 people and scores");
  for (const [role, seats] of Object.entries(SEATS)) {
    assert.ok(all.filter((player) => player.role === role).length <= seats, `too many of ${role}`);
  }
  for (const field of ["color", "edge", "face"]) {
    const held = all.map((player) => player[field]).filter(Boolean);
    assert.equal(new Set(held).size, held.length, `a ${field} is held twice: ${held}`);
  }
  for (const [userId, player] of players) {
    if (player.role === "Hippo Player") assertSoundHippo(player);
    else assert.deepEqual([player.edge, player.effect], ["", ""], "only a hippo has an edge or an effect");
    if (phase !== "over" && player.role === "Hippo Player") assert.ok(scores.has(userId), "a hippo's score");
  }
  for (const score of scores.values()) assert.ok(Number.isInteger(score) && score >= 0, `score ${score}`);

  const isRunning = phase === "playing" || phase === "paused";
  assert.ok(foods.size <= (isRunning ? MAX_FOODS : 0), `${foods.size} foods while ${phase}`);
  assert.ok(isRunning || all.every(({ effect }) => effect === ""), "an effect outside a round");
}

function assertSoundHippo({ color, edge, x, y, effect }) {
  assert.ok(color && edge, "a hippo has a colour and an edge");
  const inset = effect === "grow" ? 154 : 61;
  const depth = { top: y, bottom: 1024 - y, left: x, right: 1024 - x }[edge];
  assert.equal(depth, inset, "a hippo is on its edge");
  assert.ok(Math.min(x, y, 1024 - x, 1024 - y) >= inset, "a hippo is in the pond");
}

/** The same, and what holds of all that clients do not see. */
export function assertSoundSession({ state, seats, round, hidden: { queue, verbSpentBy } }) {
  assertSoundState(state);
  assert.equal(state.players.size, seats.length);
  for (const seat of seats) {
    assert.equal(state.players.get(seat.userId), seat.player);
    assert.ok(seat.player.connected || seat.awaited || seat.holdLeftMs > 0, "a dropped seat has a time-out");
    assert.ok(seat.hidden.recentPlaces.length <= 10);
  }
  assert.equal(round !== null, state.phase === "playing" || state.phase === "paused");
  assert.ok(queue.length <= 10 && new Set(queue).size === queue.length, `queue ${queue}`);
  for (const userId of verbSpentBy) assert.ok(state.scores.has(userId), "only scored names are remembered");
  if (!round) return;
  assert.ok(
    round.roster.size <= 40 &&
      round.hidden.goneFoods.size <= 32 &&
      round.hidden.pausedClaims.length <= 2 * MAX_FOODS,
  );
  for (const { userId } of round.hidden.absentHippos)
    assert.ok(state.scores.has(userId), "an absent hippo's score");
  for (const userId of state.scores.keys()) assert.ok(round.roster.has(userId), "a score is on the roster");
}

/** The state as plain data. Maps become sorted entries, since `toJSON` loses a key such as `__proto__`. */
export function plainState(state) {
  const entries = (map) =>
    [...map.keys()].sort().map((key) => [key, map.get(key).toJSON?.() ?? map.get(key)]);
  const { phase, mode, hosted, waiting } = state;
  return {
    phase,
    mode,
    hosted,
    waiting,
    ...Object.fromEntries(["players", "foods", "scores"].map((map) => [map, entries(state[map])])),
    ...Object.fromEntries(
      ["timer", "target", "options", "round"].map((part) => [part, state[part].toJSON()]),
    ),
  };
}
