import { existsSync } from "node:fs";
import { GAMES } from "../../src/games/index.ts";
import { colors, commandsOf } from "../session/valid-commands.ts";

const FROM_ANYONE = ["JOIN_LINE", "LEAVE_LINE", "SAY"];
const fileOf = (game, name) => new URL(`../games/${game.name}/${name}.ts`, import.meta.url);

async function describeGame(game) {
  const { names, roles, PAYLOADS, roleThatSends } = await import(fileOf(game, "valid-commands"));
  const { assertSoundState, assertOwnView } = await import(fileOf(game, "invariants"));
  // A switch of game moves everybody, so it is an action of its own.
  const { SWITCH_GAME, ...inOneGame } = PAYLOADS;
  return {
    rules: game,
    name: game.name,
    playingRoles: Object.keys(game.roles),
    names,
    roles,
    colors,
    payloads: PAYLOADS,
    commands: commandsOf(inOneGame),
    assertSoundState,
    assertOwnView,
    roleThatSends: (type) => (FROM_ANYONE.includes(type) ? undefined : roleThatSends(type)),
  };
}

/** Each listed game that has `valid-commands.ts` and `invariants.ts` in its folder of tests. */
export const FUZZED_GAMES = await Promise.all(
  GAMES.map(({ Room }) => Room.game)
    .filter((game) => existsSync(fileOf(game, "valid-commands")))
    .map(describeGame),
);

export const gameNamed = (name) => FUZZED_GAMES.find((game) => game.name === name);
