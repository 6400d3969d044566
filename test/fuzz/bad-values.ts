import fc from "fast-check";
import { pack } from "msgpackr";
import { FUZZED_GAMES } from "./games.ts";

const KNOWN_TYPES = FUZZED_GAMES.flatMap(({ payloads }) => Object.keys(payloads));

export const anyText = fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 40 }));
export const anyBytes = fc.uint8Array({ maxLength: 60, size: "max" }).map((bytes) => Buffer.from(bytes));
export const anyJson = fc.jsonValue({ maxDepth: 2 });

/** Texts that mean something to JavaScript, to Colyseus or to a path. */
export const loadedWords = fc.constantFrom(
  ...["__proto__", "constructor", "toString", "hasOwnProperty", "*", "", "_$b", "__no_message_handler"],
  ...["player_move", "ERROR_MESSAGE", "GAME_OVER", "\0", "%", "x".repeat(3000)],
);
export const unknownTypes = fc.oneof(loadedWords, anyText).filter((type) => !KNOWN_TYPES.includes(type));

const NOT_SCALAR = [[], [[]], {}, { id: 7 }, { id: "__proto__" }, { toString: 1, length: 2 }];
const NOT_A_WORD = [...NOT_SCALAR, 0, -1.5, true, "", "__proto__", "constructor", "APPLE ", "\ud83e"];
const NOT_A_NUMBER = [...NOT_SCALAR, null, "1", true];
const NOT_A_NAME = [...NOT_SCALAR, null, 7, "", "  ", "a\nb", "\0", "x".repeat(65), "🦛".repeat(65)];
const NOT_A_FLAG = [...NOT_SCALAR, null, "true", 1];
const NOT_A_SECRET = [...NOT_SCALAR, null, 7, "short", "!".repeat(30), "x".repeat(129)];
const NOT_A_LIST = [{}, null, 7, "apple", [null], [[]], [7, 7], { length: 2 }];
const word = (fields) => [
  { id: "a", label: "a" },
  { id: "b", label: "b", ...fields },
];

/** For each field of a message, values that it must not have. Undefined is a missing field. */
export const WRONG_VALUES = {
  role: [...NOT_A_WORD, null],
  color: NOT_A_WORD,
  edge: [...NOT_A_WORD, null, undefined],
  x: [...NOT_A_NUMBER, undefined, NaN, Infinity],
  y: [...NOT_A_NUMBER, undefined, -Infinity],
  food: [...NOT_A_WORD, null, undefined],
  effect: NOT_A_WORD,
  instanceId: [...NOT_SCALAR, null, undefined, 7, "x".repeat(201)],
  isCorrect: [...NOT_SCALAR, "true", 1],
  allowPenalty: [...NOT_SCALAR, "false", 0],
  mode: [...NOT_A_WORD, "easy"],
  roundSeconds: [...NOT_A_NUMBER, 0, 901, 1.5, 2 ** 53],
  foods: [...NOT_A_NUMBER, ["apple"], ["apple", "apple"], ["apple", "stone"], Array(900).fill("pear")],
  pace: [...NOT_A_NUMBER, 0, 0.24, 1.51, -1],
  targetUserId: NOT_A_NAME,
  userId: [...NOT_A_NAME, undefined],
  seatToken: NOT_A_SECRET,
  talkerKey: NOT_A_SECRET,
  classKey: NOT_A_SECRET,
  countdown: [...NOT_A_NUMBER, -1, 6, 0.5],
  pinned: [...NOT_A_FLAG, undefined],
  reactions: NOT_A_FLAG,
  muted: NOT_A_FLAG,
  emoji: [...NOT_A_WORD, null, undefined, "💩"],
  game: [...NOT_A_WORD, null, undefined, "x".repeat(65)],
  text: [...NOT_SCALAR, null, undefined, 7, "x".repeat(501)],
  words: [
    ...NOT_A_LIST,
    ...[
      { id: "a" },
      { id: "b c" },
      { label: " " },
      { label: "x".repeat(41) },
      { say: "\0" },
      { row: -1 },
    ].map(word),
    ...["https://localhost/a.png", "pictures/../admin", "7"].map((picture) => word({ picture })),
    word({}).slice(1),
  ],
  verbs: [[], null, 7, "big", { grow: "" }, { burn: 7 }],
  language: [...NOT_SCALAR, null, 7, "", "English", "de_DE"],

  word: [...NOT_A_WORD, null, undefined],
  frames: [...NOT_A_LIST, [[-1, 0]], [[0, "1"]], [[0, 0, [7]]], Array(33).fill([0, 0])],
  byHand: NOT_A_FLAG,
  lastingTarget: NOT_A_FLAG,
  pickerLeads: NOT_A_FLAG,
  coreWords: NOT_A_FLAG,

  direction: [...NOT_A_WORD, null, undefined, "UP"],
  help: [...NOT_A_WORD, null, undefined],
  size: [...NOT_A_NUMBER, 6, 41, 7.5],
  stepMs: [...NOT_A_NUMBER, 50, 125, 2050],
  walls: [...NOT_A_WORD, null],
  speedUp: NOT_A_FLAG,
  ending: [...NOT_A_WORD, null],

  activities: [
    ...NOT_A_LIST,
    undefined,
    ...[{ type: "" }, { label: " " }, { label: "x".repeat(81) }, { icon: "two 🍎" }].map((fields) => [
      { type: "food", label: "apple", ...fields },
    ]),
    Array(51).fill({ type: "food", label: "apple" }),
  ],
  cards: [...NOT_A_NUMBER, 1, 31, 2.5],
  patient: NOT_A_FLAG,
  choice: [...NOT_A_WORD, null, undefined],
  skip: NOT_A_FLAG,
};

/** Spoils one field of a record, and says which. */
export function withOneFieldWrong(records, fields) {
  return fc.tuple(records, fc.constantFrom(...fields), fc.nat()).map(([record, field, how]) => {
    const wrong = WRONG_VALUES[field];
    return { field, payload: { ...record, [field]: wrong[how % wrong.length] } };
  });
}

/** Commands that would be right but for one field. `fieldsOf` gives those that a message of a type has. */
export function nearMisses(payloadsByType, fieldsOf) {
  return fc.oneof(
    ...Object.entries(payloadsByType)
      .filter(([type]) => fieldsOf(type).length > 0)
      .map(([type, [, payloads]]) =>
        withOneFieldWrong(payloads, fieldsOf(type)).map((miss) => ({ type, ...miss })),
      ),
  );
}

const joined = (...parts) =>
  fc.tuple(...parts).map((bytes) => Buffer.concat(bytes.map((b) => Buffer.from(b))));
const byteOf = (...bytes) => fc.constantFrom(...bytes.map((byte) => [byte]));

/** Those that msgpackr gives a meaning: dates, big numbers, errors, references, records, sets, arrays, patterns. */
const extensionTypes = fc.oneof(
  byteOf(0x00, 0x42, 0x62, 0x65, 0x69, 0x70, 0x72, 0x73, 0x74, 0x78, 0xff),
  fc.uint8Array({ minLength: 1, maxLength: 1 }),
);
const packedValues = fc
  .anything({
    maxDepth: 2,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    key: fc.oneof(fc.constantFrom("__proto__", "constructor", "toString", "length"), fc.string()),
  })
  .map((value) => {
    try {
      return Buffer.from(pack(value));
    } catch {
      // A number that is too big for MessagePack.
      return Buffer.from([0xc0]);
    }
  });

const shortPacked = fc.oneof(
  packedValues,
  anyBytes,
  fc.tuple(packedValues, fc.nat(20)).map(([bytes, length]) => bytes.subarray(0, length)),
  joined(byteOf(0xd4, 0xd5, 0xd6, 0xd7, 0xd8), extensionTypes, anyBytes),
  joined(byteOf(0xd4), extensionTypes, byteOf(0x00, 0x40, 0x7f), packedValues, packedValues),
  joined(byteOf(0xc7), byteOf(0, 1, 4, 12, 255), extensionTypes, anyBytes),
  // Strings, bytes, arrays, maps and extensions that announce up to 4 GB.
  joined(
    byteOf(0xc5, 0xc6, 0xc8, 0xc9, 0xda, 0xdb, 0xdc, 0xdd, 0xde, 0xdf),
    fc.constantFrom([255, 255, 255, 255], [127, 255, 255, 255], [1, 255, 255, 255], [0, 255, 255, 255]),
    anyBytes,
  ),
);
const deeplyNested = fc.constantFrom(...[0x91, 0x81, 0xdc].map((opening) => Buffer.alloc(12_000, opening)));

/** MessagePack, whole and broken. */
export const anyPacked = fc.oneof({ weight: 100, arbitrary: shortPacked }, deeplyNested);
