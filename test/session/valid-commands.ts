import fc from "fast-check";
import { REACTIONS } from "../../src/protocol/vocabulary.ts";

const { constantFrom: oneOf, record } = fc;
const nothing = fc.constant({});
const flags = oneOf(undefined, true, false);

const WORDS = [
  { id: "dog", label: "dog", picture: "🐶", row: 0, column: 0 },
  { id: "__proto__", label: "=1+1", say: "<b>two</b>" },
  { id: "constructor", label: "قطة", row: 3, column: 1 },
  { id: "apple", label: "🦛".repeat(40) },
];

/** For each message of a class, which every game takes: how often it comes, and its well-formed payloads. */
export function classPayloads({ names, roles, playingRoles }) {
  return {
    END_ROUND: [1, nothing],
    SET_ROLE: [2, record({ targetUserId: names, role: roles })],
    RENAME: [1, record({ targetUserId: names, userId: names })],
    PIN_SEAT: [1, record({ targetUserId: names, pinned: fc.boolean() })],
    JOIN_LINE: [2, record({ role: playingRoles })],
    LEAVE_LINE: [1, nothing],
    NEXT_GROUP: [1, nothing],
    REACT: [1, record({ emoji: oneOf(...REACTIONS) })],
    SET_CLASSROOM: [1, record({ reactions: flags, muted: flags })],
    SWITCH_GAME: [1, record({ game: oneOf("hippo", "snake", "guess") })],
    SET_WORDS: [
      1,
      record({
        words: fc.oneof(fc.constant([]), fc.shuffledSubarray(WORDS, { minLength: 2 })),
        verbs: oneOf(undefined, { grow: "big" }),
        language: oneOf(undefined, "ar"),
      }),
    ],
    SAY: [2, record({ text: oneOf("", "I want two apples", "big dog", "left", "Ada", "stop", "mumble") })],
    SET_TALKER_KEY: [1, record({ talkerKey: fc.constant("k".repeat(22)) })],
  };
}
