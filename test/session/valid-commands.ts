import fc from "fast-check";
import { COLORS, REACTIONS } from "../../src/protocol/vocabulary.ts";

const { constantFrom: oneOf, record } = fc;
export const nothing = fc.constant({});
export const flags = oneOf(undefined, true, false);
export const colors = oneOf(undefined, null, ...COLORS);

/** Few, so that they clash, and each awkward in its own way. */
export const NAMES = ["Ada", "Ben", "__proto__", "constructor", "<b>Zoë</b>", "7", "🦛".repeat(64), "Bot 1"];
export const anyName = oneOf(...NAMES);

const WORDS = [
  { id: "dog", label: "dog", picture: "🐶", row: 0, column: 0 },
  { id: "__proto__", label: "=1+1", say: "<b>two</b>" },
  { id: "constructor", label: "قطة", row: 3, column: 1 },
  { id: "apple", label: "🦛".repeat(40) },
];

/** For each message that every game takes, but `SET_OPTIONS`: how often it comes, and its well-formed payloads. */
function sessionPayloads(names, roles, playingRoles) {
  return {
    PLAYER_JOIN: [3, record({ role: roles, color: colors })],
    SELECT_COLOR: [2, record({ color: colors })],
    START_GAME: [4, nothing],
    PAUSE_GAME: [1, nothing],
    RESUME_GAME: [4, nothing],
    RESET_GAME: [1, nothing],
    ADD_BOT: [2, record({ role: playingRoles })],
    REMOVE_PLAYER: [1, record({ targetUserId: names })],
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

/** Commands from a table such as that of `sessionPayloads`. */
export function commandsOf(payloads) {
  return fc.oneof(
    ...Object.entries(payloads).map(([type, [weight, payload]]) => ({
      weight,
      arbitrary: record({ type: fc.constant(type), payload }),
    })),
  );
}

const FROM_ANYONE = ["PLAYER_JOIN", "SELECT_COLOR", "REACT", "SET_TALKER_KEY"];

/**
 * What a game's `valid-commands.ts` exports. `payloads` adds to the session's table, and `senders` lists the game's
 * messages by the role that may send them, or under `anyone`. The rest are the presenter's.
 */
export function validCommands({ playingRoles, names = anyName, payloads, senders }) {
  const [main, ...others] = playingRoles;
  const roles = oneOf("Presenter", "Spectator", "pending", ...others, main, main, main, main);
  const PAYLOADS = { ...sessionPayloads(names, roles, oneOf(...playingRoles)), ...payloads };

  /** Runs that mostly heed it get further into a round. */
  function roleThatSends(type) {
    const role = Object.keys(senders).find((role) => senders[role].includes(type));
    if (role === "anyone" || FROM_ANYONE.includes(type)) return undefined;
    return role ?? (type.endsWith("_LINE") ? "Spectator" : "Presenter");
  }
  return { names, roles, PAYLOADS, commands: commandsOf(PAYLOADS), roleThatSends };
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
