import fc from "fast-check";
import { ENDINGS, HELPS, TURNS, WALLS } from "../../../src/games/snake/vocabulary.ts";
import {
  commandsOf,
  flags,
  NAMES,
  nothing,
  rolesAmong,
  sessionPayloads,
  sessionRoleThatSends,
} from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

export const names = oneOf(...NAMES);
export const roles = rolesAmong(["Player"]);

/** For each message: how often it comes, and its well-formed payloads. */
export const PAYLOADS = {
  ...sessionPayloads(names, ["Player"]),
  TURN: [24, record({ direction: oneOf(...TURNS) })],
  STEP: [6, nothing],
  SET_HELP: [
    5,
    record({ help: oneOf(...HELPS), targetUserId: fc.option(names, { nil: undefined, freq: 2 }) }),
  ],
  SET_OPTIONS: [
    3,
    record({
      size: oneOf(undefined, 7, 8, 12, 40),
      stepMs: oneOf(undefined, 100, 150, 2000),
      walls: oneOf(undefined, ...WALLS),
      speedUp: flags,
      ending: oneOf(undefined, ...ENDINGS),
      roundSeconds: oneOf(undefined, 1, 12, 40, 900),
      countdown: oneOf(undefined, 0, 1),
    }),
  ],
};

export const commands = commandsOf(PAYLOADS);

export function roleThatSends(type) {
  if (type === "SET_HELP") return undefined;
  return ["TURN", "STEP", "SAY"].includes(type) ? "Player" : sessionRoleThatSends(type);
}
