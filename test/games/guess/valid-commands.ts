import fc from "fast-check";
import { MODES, SIDES } from "../../../src/games/guess/vocabulary.ts";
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
  "🎭".repeat(64),
  "Bot 1",
);
export const roles = oneOf("Presenter", "Spectator", "pending", "Player", "Player", "Player", "Player");
export const colors = oneOf(undefined, null, ...COLORS);

const nothing = fc.constant({});
const texts = oneOf(
  "Café",
  "cafe",
  "pizza",
  "__proto__",
  "=1+1",
  "<i>x</i>",
  "قطة",
  "🎈".repeat(80),
  "tea",
  "rain",
);
const activity = record({
  type: oneOf("food", "song"),
  label: texts,
  sublabel: oneOf(undefined, "", "The Band"),
  icon: oneOf(undefined, "", "🍕"),
  metadata: oneOf(undefined, { plays: 3 }),
});

/** For each message: how often it comes, and its well-formed payloads. */
export const PAYLOADS = {
  ...classPayloads({ names, roles, playingRoles: oneOf("Player") }),
  PLAYER_JOIN: [3, record({ role: roles, color: colors })],
  SELECT_COLOR: [1, record({ color: colors })],
  SHARE: [12, record({ activities: fc.array(activity, { maxLength: 5 }) })],
  VOTE: [16, record({ targetUserId: names })],
  ANSWER: [8, record({ text: texts })],
  SET_HEARD: [2, record({ text: oneOf("", "warm") })],
  CALL_COIN: [4, record({ choice: oneOf(...SIDES) })],
  NEXT: [16, record({ skip: oneOf(undefined, undefined, undefined, undefined, false, true) })],
  START_GAME: [6, nothing],
  PAUSE_GAME: [1, nothing],
  RESUME_GAME: [4, nothing],
  RESET_GAME: [1, nothing],
  SET_OPTIONS: [
    3,
    record({
      mode: oneOf(undefined, ...MODES),
      cards: oneOf(undefined, 2, 4, 5, 30),
      pace: oneOf(undefined, 0.25, 0.7, 1.5),
      patient: oneOf(undefined, true, false),
    }),
  ],
  ADD_BOT: [6, record({ role: oneOf("Player") })],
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
  if (["SHARE", "VOTE", "ANSWER", "SET_HEARD", "CALL_COIN", "SAY"].includes(type)) return "Player";
  return /^(PLAYER_JOIN|SELECT_COLOR|REACT|SET_TALKER_KEY)$|_LINE$/.test(type) ? undefined : "Presenter";
}
