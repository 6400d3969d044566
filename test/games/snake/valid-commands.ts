import fc from "fast-check";
import { ENDINGS, HELPS, TURNS, WALLS } from "../../../src/games/snake/vocabulary.ts";
import { COLORS } from "../../../src/protocol/vocabulary.ts";
import { classPayloads } from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

/** Few, so that they clash, and each awkward in its own way. */
export const names = oneOf(
  "Ada",
  "Ben",
  "__proto__",
  "constructor",
  "<i>Zoë</i>",
  "7",
  "🐍".repeat(64),
  "Bot 1",
);
export const roles = oneOf("Presenter", "Spectator", "pending", "Player", "Player", "Player", "Player");
export const colors = oneOf(undefined, null, ...COLORS);

const nothing = fc.constant({});

/** For each message: how often it comes, and its well-formed payloads. */
export const PAYLOADS = {
  ...classPayloads({ names, roles, playingRoles: oneOf("Player") }),
  PLAYER_JOIN: [3, record({ role: roles, color: colors })],
  SELECT_COLOR: [2, record({ color: colors })],
  TURN: [24, record({ direction: oneOf(...TURNS) })],
  STEP: [6, nothing],
  SET_HELP: [
    5,
    record({ help: oneOf(...HELPS), targetUserId: fc.option(names, { nil: undefined, freq: 2 }) }),
  ],
  START_GAME: [4, nothing],
  PAUSE_GAME: [1, nothing],
  RESUME_GAME: [4, nothing],
  RESET_GAME: [1, nothing],
  SET_OPTIONS: [
    3,
    record({
      size: oneOf(undefined, 7, 8, 12, 40),
      stepMs: oneOf(undefined, 100, 150, 2000),
      walls: oneOf(undefined, ...WALLS),
      speedUp: oneOf(undefined, true, false),
      ending: oneOf(undefined, ...ENDINGS),
      roundSeconds: oneOf(undefined, 1, 12, 40, 900),
      countdown: oneOf(undefined, 0, 1),
    }),
  ],
  ADD_BOT: [2, record({ role: oneOf("Player") })],
  REMOVE_PLAYER: [1, record({ targetUserId: names })],
};

export const commands = fc.oneof(
  ...Object.entries(PAYLOADS).map(([type, [weight, payload]]) => ({
    weight,
    arbitrary: record({ type: fc.constant(type), payload }),
  })),
);

/** The role that may send this message, if only one may. Runs that mostly heed it get further into a round. */
export function roleThatSends(type) {
  if (["TURN", "STEP", "SAY"].includes(type)) return "Player";
  if (type.endsWith("_LINE")) return "Spectator";
  return /^(PLAYER_JOIN|SELECT_COLOR|SET_HELP|REACT|SET_TALKER_KEY)$/.test(type) ? undefined : "Presenter";
}
