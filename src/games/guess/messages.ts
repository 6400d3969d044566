import { z } from "zod";
import { pace, sessionMessages, type PayloadsOf } from "../../protocol/commands.ts";
import { userName } from "../../protocol/names.ts";
import { picture } from "../../protocol/words.ts";
import { tidy } from "./labels.ts";
import { CARDS, MAX_ACTIVITIES, MAX_TEXT_LENGTH, MAX_TYPE_LENGTH, MODES, SIDES } from "./vocabulary.ts";

const optionalText = (most: number) =>
  z
    .string()
    .regex(new RegExp(`^.{0,${most}}$`, "su"), `must have at most ${most} characters`)
    .transform(tidy);
const text = (most: number) => optionalText(most).refine((line) => line !== "", "must not be blank");

/** An activity may have `metadata` too. The game needs none, so it is dropped here. */
const activity = z.object({
  type: text(MAX_TYPE_LENGTH),
  label: text(MAX_TEXT_LENGTH),
  sublabel: optionalText(MAX_TEXT_LENGTH).nullish(),
  icon: picture.or(z.literal("")).nullish(),
});

/** Every message that a `GuessRoom` takes, with its payload. */
export const guessMessages = {
  ...sessionMessages(["Player"], {
    mode: z.enum(MODES),
    cards: z.int().min(CARDS.min).max(CARDS.max),
    pace,
    patient: z.boolean(),
  }),
  SHARE: z.object({ activities: z.array(activity).max(MAX_ACTIVITIES) }),
  VOTE: z.object({ targetUserId: userName }),
  ANSWER: z.object({ text: text(MAX_TEXT_LENGTH) }),
  CALL_COIN: z.object({ choice: z.enum(SIDES) }),
  NEXT: z.object({ skip: z.boolean().optional() }),
  /** Our page's own: holds what a talker said until the child confirms it. "" takes it back. */
  SET_HEARD: z.object({ text: optionalText(MAX_TEXT_LENGTH) }),
};

export type ClientMessages = PayloadsOf<typeof guessMessages>;
