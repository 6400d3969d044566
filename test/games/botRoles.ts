/** A role for each bot of a game's test round: three bots in each role, or as many as it seats. */
export function botRoles(game): string[] {
  return Object.entries(game.roles).flatMap(([role, { seats }]) => Array(Math.min(seats, 3)).fill(role));
}
