import assert from "node:assert/strict";

/** What holds of the state at every moment, on the server and on any client. */
export function assertSoundState({ phase, players, scores, snakes, foods, options }) {
  const playing = [...players].filter(([, { role }]) => role === "Player");
  assert.ok(playing.length <= 8, "at most 8 players");
  assert.deepEqual(
    [...snakes.keys()].sort(),
    playing.map(([name]) => name).sort(),
    "a snake for each player",
  );
  const colors = new Set(playing.map(([, { color }]) => color).filter(Boolean));
  assert.equal(colors.size, playing.length, "each snake has a colour of its own");
  for (const score of scores.values()) assert.ok(Number.isInteger(score) && score >= 0, `score ${score}`);

  const cells = [...foods, ...[...snakes.values()].flatMap(({ body }) => [...body])];
  assert.equal(new Set(cells).size, cells.length, "snakes and foods lie apart");
  assert.ok(foods.length <= 4, `${foods.length} foods`);
  if (phase === "lobby") assert.deepEqual(cells, [], "the lobby's board is empty");
  // After a round the board stays as it was, while the options may change.
  if (phase !== "playing" && phase !== "paused") return;
  for (const cell of cells) assert.ok(Number.isInteger(cell) && cell >= 0 && cell < options.size ** 2);
  for (const snake of snakes.values()) assertWhole(snake, options);
}

function assertWhole({ body, alive }, { size, walls }) {
  const cells = [...body];
  assert.equal(cells.length > 0, alive, "a snake is on the board while it is alive");
  const gap = (a, b) => (walls === "wrap" && Math.abs(a - b) === size - 1 ? 1 : Math.abs(a - b));
  cells.slice(1).forEach((cell, index) => {
    const before = cells[index];
    const apart = gap(cell % size, before % size) + gap(Math.floor(cell / size), Math.floor(before / size));
    assert.equal(apart, 1, `a snake is in pieces: ${cells}`);
  });
}

/** The same, and what holds of all that clients do not see. */
export function assertSoundSession({ state, seats, round }) {
  assertSoundState(state);
  assert.equal(state.players.size, seats.length);
  assert.equal(round !== null, state.phase === "playing" || state.phase === "paused");
  for (const { userId, hidden } of seats) {
    const isOnBoard = state.snakes.get(userId)?.alive ?? false;
    assert.ok(hidden.turns.length <= (isOnBoard ? 2 : 0), `${hidden.turns.length} turns wait`);
    assert.ok(!isOnBoard || hidden.returnsAtMs === null, "only a snake that is off the board comes back");
  }
  if (round) for (const userId of state.scores.keys()) assert.ok(round.roster.has(userId), "a score's name");
}

/** What every client sees, as plain data: all but `help`. Maps become sorted entries. */
export function plainState(state) {
  const entries = (map, plain) => [...map.keys()].sort().map((key) => [key, plain(map.get(key))]);
  const { phase, hosted, waiting, moves } = state;
  return {
    ...{ phase, hosted, waiting, moves },
    foods: [...state.foods],
    players: entries(state.players, (player) => player.toJSON()),
    scores: entries(state.scores, (score) => score),
    snakes: entries(state.snakes, ({ body, direction, alive }) => ({ body: [...body], direction, alive })),
    ...Object.fromEntries(["timer", "options", "round"].map((part) => [part, state[part].toJSON()])),
  };
}
