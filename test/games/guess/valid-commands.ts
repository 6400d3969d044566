import fc from "fast-check";
import { MODES, SIDES } from "../../../src/games/guess/vocabulary.ts";
import { anyName, flags, nothing, validCommands } from "../../session/valid-commands.ts";

const { constantFrom: oneOf, record } = fc;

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
const payloads = {
  SHARE: [12, record({ activities: fc.array(activity, { maxLength: 5 }) })],
  VOTE: [16, record({ targetUserId: anyName })],
  ANSWER: [8, record({ text: texts })],
  SET_HEARD: [2, record({ text: oneOf("", "warm") })],
  CALL_COIN: [4, record({ choice: oneOf(...SIDES) })],
  NEXT: [16, record({ skip: oneOf(undefined, undefined, undefined, undefined, false, true) })],
  START_GAME: [6, nothing],
  SET_OPTIONS: [
    3,
    record({
      mode: oneOf(undefined, ...MODES),
      cards: oneOf(undefined, 2, 4, 5, 30),
      pace: oneOf(undefined, 0.25, 0.7, 1.5),
      patient: flags,
    }),
  ],
  ADD_BOT: [6, record({ role: oneOf("Player") })],
};

export const { names, roles, PAYLOADS, commands, roleThatSends } = validCommands({
  playingRoles: ["Player"],
  payloads,
  senders: { Player: ["SHARE", "VOTE", "ANSWER", "SET_HEARD", "CALL_COIN", "SAY"] },
});
