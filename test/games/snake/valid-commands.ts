import fc from "fast-check";
import { ENDINGS, HELPS, TURNS, WALLS } from "../../../src/games/snake/vocabulary.ts";
import { anyName, flags, nothing, validCommands } from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

/** For each message: how often it comes, and its well-formed payloads. */
const payloads = {
  TURN: [24, record({ direction: oneOf(...TURNS) })],
  STEP: [6, nothing],
  SET_HELP: [
    5,
    record({ help: oneOf(...HELPS), targetUserId: fc.option(anyName, { nil: undefined, freq: 2 }) }),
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

export const { names, roles, PAYLOADS, commands, roleThatSends } = validCommands({
  playingRoles: ["Player"],
  payloads,
  senders: { Player: ["TURN", "STEP", "SAY"], anyone: ["SET_HELP"] },
});
