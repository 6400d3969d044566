import fc from "fast-check";
import { CORE_WORDS, EDGES, FOOD_IDS, MODES, VERBS } from "../../../src/games/hippo/vocabulary.ts";
import { COLORS } from "../../../src/protocol/vocabulary.ts";
import { classPayloads } from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

/** Few, so that they clash, and each awkward in its own way. */
export const names = oneOf(
  "Ada",
  "Ben",
  "__proto__",
  "constructor",
  "<b>Zoë</b>",
  "7",
  "\uFEFFmark",
  "🦛".repeat(64),
  "Bot 1",
  "presenter",
  "PresenterSpectator",
);
export const roles = oneOf(
  "Presenter",
  "AAC User",
  "Hippo Player",
  "Spectator",
  "pending",
  "Hippo Player",
  "Hippo Player",
  "Hippo Player",
);
export const colors = oneOf(undefined, null, ...COLORS);

const verbs = oneOf(undefined, null, ...VERBS);
const modes = oneOf(undefined, ...MODES);
const flags = oneOf(undefined, true, false);
const coordinates = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -50, max: 1074 }) },
  { weight: 1, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }) },
);
const nothing = fc.constant({});
const instanceIds = fc.tuple(fc.nat(3), names).map(([wave, name]) => `food-${wave}-${name}`);
/** Most rounds are short, so these times are often near the round's own. */
const frames = fc.array(
  fc.oneof(
    fc.tuple(fc.nat(12_000), coordinates),
    fc.tuple(fc.nat(12_000), coordinates, fc.array(instanceIds, { maxLength: 3 })),
  ),
  { maxLength: 32 },
);
const foods = fc.oneof({ weight: 9, arbitrary: oneOf(...FOOD_IDS) }, oneOf("dog", "__proto__"));

/** For each message: how often it comes, and its well-formed payloads. */
export const PAYLOADS = {
  PLAYER_JOIN: [3, record({ role: roles, color: colors })],
  SELECT_COLOR: [4, record({ color: colors })],
  SET_EDGE: [4, record({ edge: oneOf(...EDGES) })],
  PLAYER_MOVE: [
    12,
    record({
      x: coordinates,
      y: coordinates,
      frames: fc.option(frames, { nil: undefined, freq: 2 }),
      byHand: flags,
    }),
  ],
  AAC_FOOD_SELECTED: [10, record({ food: foods, effect: verbs })],
  CORE_WORD: [2, record({ word: oneOf(...CORE_WORDS) })],
  FRUIT_EATEN: [4, record({ instanceId: instanceIds })],
  FRUIT_EATEN_BY_PLAYER: [6, record({ isCorrect: flags, allowPenalty: flags, effect: verbs })],
  PLAYER_EFFECT_APPLIED: [4, record({ effect: verbs })],
  START_GAME: [4, record({ mode: modes })],
  START_TIMER: [1, nothing],
  PAUSE_GAME: [1, nothing],
  RESUME_GAME: [4, nothing],
  RESET_GAME: [1, nothing],
  SET_OPTIONS: [
    3,
    record({
      mode: modes,
      roundSeconds: oneOf(undefined, 1, 12, 40, 900),
      foods: fc.option(fc.shuffledSubarray([...FOOD_IDS], { minLength: 2 }), { nil: undefined }),
      pace: oneOf(undefined, 0.25, 0.7, 1, 1.5),
      countdown: oneOf(undefined, 0, 0, 1, 5),
      lastingTarget: flags,
      pickerLeads: flags,
      coreWords: flags,
    }),
  ],
  ADD_BOT: [2, record({ role: oneOf("Hippo Player", "AAC User") })],
  REMOVE_PLAYER: [1, record({ targetUserId: names })],
  ...classPayloads({ names, roles, playingRoles: oneOf("Hippo Player", "AAC User") }),
};

export const commands = fc.oneof(
  ...Object.entries(PAYLOADS).map(([type, [weight, payload]]) => ({
    weight,
    arbitrary: record({ type: fc.constant(type), payload }),
  })),
);

const FOR_HIPPOS = /^(SET_EDGE|PLAYER_MOVE|FRUIT_|PLAYER_EFFECT)/;
const FOR_ANYONE = /^(PLAYER_JOIN|SELECT_COLOR|JOIN_LINE|LEAVE_LINE|REACT|SET_TALKER_KEY)$/;

/** The role that may send this message, if only one may. Runs that mostly heed it get further into a round. */
export function roleThatSends(type) {
  if (FOR_HIPPOS.test(type)) return "Hippo Player";
  if (["AAC_FOOD_SELECTED", "CORE_WORD", "SAY"].includes(type)) return "AAC User";
  return FOR_ANYONE.test(type) ? undefined : "Presenter";
}

/** `fc.oneof` for records that differ in their `kind`: `{kind: [weight, fields]}`. */
export function kindsOf(table) {
  return fc.oneof(
    ...Object.entries(table).map(([kind, [weight, fields]]) => ({
      weight,
      arbitrary: record({ kind: fc.constant(kind), ...fields }),
    })),
  );
}
