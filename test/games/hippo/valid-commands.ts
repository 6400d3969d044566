import fc from "fast-check";
import {
  CORE_WORDS,
  EDGES,
  FOOD_IDS,
  MODES,
  PLAYING_ROLES,
  VERBS,
} from "../../../src/games/hippo/vocabulary.ts";
import { flags, NAMES, nothing, validCommands } from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

export const names = oneOf(...NAMES, "\uFEFFmark", "presenter", "PresenterSpectator");

const verbs = oneOf(undefined, null, ...VERBS);
const modes = oneOf(undefined, ...MODES);
const coordinates = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -50, max: 1074 }) },
  { weight: 1, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }) },
);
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
const payloads = {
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
};

export const { roles, PAYLOADS, commands, roleThatSends } = validCommands({
  playingRoles: PLAYING_ROLES,
  names,
  payloads,
  senders: {
    "Hippo Player": [
      "SET_EDGE",
      "PLAYER_MOVE",
      "FRUIT_EATEN",
      "FRUIT_EATEN_BY_PLAYER",
      "PLAYER_EFFECT_APPLIED",
    ],
    "AAC User": ["AAC_FOOD_SELECTED", "CORE_WORD", "SAY"],
  },
});
