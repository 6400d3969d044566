import assert from "node:assert/strict";

/** What holds of the state at every moment, on the server and on any client. */
export function assertSoundState(state) {
  const { phase, stage, players, scores, options, card } = state;
  assert.ok([...players.values()].filter(({ role }) => role === "Player").length <= 32, "at most 32 players");
  for (const score of scores.values()) assert.ok(score >= 0 && score % 50 === 0, `score ${score}`);
  assert.equal(stage !== "", phase === "playing" || phase === "paused", `stage "${stage}" while ${phase}`);
  assert.ok(
    state.cardNumber <= options.cards && state.cardNumber > 0 === (stage !== ""),
    "the card's number",
  );

  if (!["reveal", "reaction", "score"].includes(stage)) {
    assert.deepEqual([state.owners.length, state.votes.size, state.impostor], [0, 0, ""], `told in ${stage}`);
    if (options.mode === "impostor") assert.equal(card.label + card.sublabel + card.icon, "");
  }
  if (["", "context", "clue", "flash_input"].includes(stage)) assert.equal(state.answers.size, 0);
  if (stage !== "flash_reveal") assert.deepEqual([state.coin, state.calls.size], ["", 0]);
}

/** A client's state has no secret but its own. */
export function assertOwnView({ secrets }, userId) {
  for (const name of secrets?.keys() ?? []) assert.equal(name, userId, "somebody else's secret");
}

/** The same, and what holds of all that clients do not see. */
export function assertSoundSession({ state, seats, round }) {
  assertSoundState(state);
  const players = seats.filter(({ plays }) => plays);
  assert.deepEqual([...state.secrets.keys()].sort(), players.map(({ userId }) => userId).sort());
  for (const { userId, hidden } of players) {
    assert.equal(state.secrets.get(userId).shared, hidden.activities.length);
    assert.ok(hidden.activities.length <= 50 && hidden.votedAtMs.length <= 5);
  }
  if (!round) return;
  const { deal, drawnLabels } = round.hidden;
  assert.equal(new Set(drawnLabels).size, drawnLabels.length, "a card came twice");
  assert.equal(deal === null, state.stage.startsWith("flash_"));
  assert.ok(!state.secrets.get(deal?.impostor)?.label, "the impostor has the card");
}
