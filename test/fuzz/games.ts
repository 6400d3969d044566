import { existsSync } from "node:fs";
import fc from "fast-check";
import { GAMES } from "../../src/games/index.ts";
import { classPayloads } from "../session/valid-commands.ts";

const FROM_ANYONE = ["JOIN_LINE", "LEAVE_LINE", "REACT", "SAY", "SET_TALKER_KEY"];
const fileOf = (game, name) => new URL(`../games/${game.name}/${name}.ts`, import.meta.url);

async function describeGame(game) {
  const { names, roles, colors, PAYLOADS, roleThatSends } = await import(fileOf(game, "valid-commands"));
  const { assertSoundState, assertOwnView } = await import(fileOf(game, "invariants"));
  const playingRoles = Object.keys(game.roles);
  const payloads = {
    ...classPayloads({ names, roles, playingRoles: fc.constantFrom(...playingRoles) }),
    ...PAYLOADS,
  };
  // A switch of game moves everybody, so it is an action of its own.
  const { SWITCH_GAME, ...inOneGame } = payloads;
  const commands = fc.oneof(
    ...Object.entries(inOneGame).map(([type, [weight, payload]]) => ({
      weight,
      arbitrary: fc.record({ type: fc.constant(type), payload }),
    })),
  );
  return {
    ...{
      rules: game,
      name: game.name,
      playingRoles,
      names,
      roles,
      colors,
      payloads,
      commands,
      assertSoundState,
      assertOwnView,
    },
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
