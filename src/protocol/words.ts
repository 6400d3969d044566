import { z } from "zod";

export const WORDS_IN_SET = { min: 2, max: 112 } as const;
/** In Unicode code points. */
export const MAX_LABEL_LENGTH = 40;
export const MAX_SAY_LENGTH = 80;
const MAX_SENTENCE_LENGTH = 500;
/** Rows and columns count from 0. */
export const MAX_BOARD_INDEX = 999;

/** A picture that the host has uploaded: its path below the page's base, which ends in its id. */
export const UPLOADED_PICTURE = /^pictures\/([\w-]{1,64})$/;
const EMOJI = /^(?![\d#*]+$)[\p{Extended_Pictographic}\p{Emoji_Component}]{1,16}$/u;

/** A line of any script that people wrote, and that others will see or hear. */
export function plainText(maxLength: number) {
  return z
    .string()
    .regex(new RegExp(`^.{1,${maxLength}}$`, "su"), `must have 1 to ${maxLength} characters`)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), "must have no control characters")
    .refine((text) => text.trim() !== "", "must not be blank");
}

export const wordId = z.string().regex(/^[\w-]{1,32}$/, "must be 1 to 32 letters, digits, - or _");
export const picture = z
  .string()
  .refine(
    (text) => EMOJI.test(text) || UPLOADED_PICTURE.test(text),
    "must be an emoji or an uploaded picture",
  );

const label = plainText(MAX_LABEL_LENGTH);
const boardIndex = z.int().min(0).max(MAX_BOARD_INDEX);

const word = z.object({
  id: wordId,
  label,
  /** What is spoken, if that differs from the label. */
  say: plainText(MAX_SAY_LENGTH).or(z.literal("")).nullish(),
  picture: picture.or(z.literal("")).nullish(),
  row: boardIndex.nullish(),
  column: boardIndex.nullish(),
});

const areDistinct = (keys: string[]) => new Set(keys).size === keys.length;

/** The payload of `SET_WORDS`. No words bring the game's own back. */
export const wordSet = z.object({
  words: z
    .array(word)
    .max(WORDS_IN_SET.max)
    .refine(
      (words) => words.length !== 1,
      `must be none, or ${WORDS_IN_SET.min} to ${WORDS_IN_SET.max} words`,
    )
    .refine((words) => areDistinct(words.map(({ id }) => id)), "must have each id once")
    .refine(
      (words) =>
        areDistinct(
          words.flatMap(({ row, column }) => (row == null || column == null ? [] : `${row} ${column}`)),
        ),
      "must have one word in each place",
    ),
  verbs: z.object({ freeze: label, grow: label, burn: label }).partial().optional(),
  /** The language in which the words are spoken, such as `de` or `es-MX`. */
  language: z
    .string()
    .regex(/^[a-z]{2,3}(-[a-zA-Z\d]{2,8}){0,2}$/, "must be a language's code")
    .optional(),
});
export type WordSet = z.infer<typeof wordSet>;

export const sentence = z
  .string()
  .regex(
    new RegExp(`^.{0,${MAX_SENTENCE_LENGTH}}$`, "su"),
    `must have at most ${MAX_SENTENCE_LENGTH} characters`,
  );
