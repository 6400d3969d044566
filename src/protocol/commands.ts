import { z } from "zod";
import { MAX_NAME_LENGTH, PACE, ROUND_SECONDS } from "./bounds.ts";
import { normalizeCode } from "./codes.ts";
import { COLORS, SHARED_ROLES } from "./vocabulary.ts";

export const userName = z
  .string()
  .regex(new RegExp(`^.{1,${MAX_NAME_LENGTH}}$`, "su"), `must have 1 to ${MAX_NAME_LENGTH} characters`)
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), "must have no control characters")
  .refine((name) => name.trim() !== "", "must not be blank");

/** Any form will do: a mistyped code names no session, which is no fault of the message. */
export const typedCode = z.string().max(64).transform(normalizeCode);

export const noPayload = z.looseObject({});
export const roundSeconds = z.int().min(ROUND_SECONDS.min).max(ROUND_SECONDS.max);
export const countdown = z.int().min(0).max(5);
export const pace = z.number().min(PACE.min).max(PACE.max);
const color = z.enum(COLORS).nullish();

/** The options of `create` and `joinById`, for a game with these playing roles. */
export function joinOptions(playingRoles: readonly string[]) {
  return z.object({
    userId: userName,
    role: z.enum([...SHARED_ROLES, ...playingRoles]).default("pending"),
    color,
    /** A secret that the client makes up. It wins the seat back after any drop or restart. */
    seatToken: z
      .string()
      .regex(/^[\w-]{22,128}$/, "must be 22 to 128 letters, digits, - or _")
      .optional(),
  });
}
export type JoinOptions = z.input<ReturnType<typeof joinOptions>>;

/** The messages that every game takes, with their payloads, for a game with these playing roles and options. */
export function sessionMessages<const PlayingRole extends string, Options extends z.ZodRawShape>(
  playingRoles: readonly PlayingRole[],
  options: Options,
) {
  return {
    PLAYER_JOIN: z.object({ role: z.enum([...SHARED_ROLES, ...playingRoles]), color }),
    SELECT_COLOR: z.object({ color }),
    START_GAME: noPayload,
    PAUSE_GAME: noPayload,
    RESUME_GAME: noPayload,
    RESET_GAME: noPayload,
    SET_OPTIONS: z.object(options).partial(),
    ADD_BOT: z.object({ role: z.enum(playingRoles) }),
    REMOVE_PLAYER: z.object({ targetUserId: userName }),
  };
}
export type SessionMessages = ReturnType<typeof sessionMessages<string, z.ZodRawShape>>;

/** Message types, each with the schema of its payload. */
export type MessageTable = Record<string, z.ZodType>;
export type PayloadsOf<Table extends MessageTable> = { [Type in keyof Table]: z.output<Table[Type]> };

/** A message whose payload has been checked. */
export type Command<Table extends MessageTable = MessageTable> = {
  [Type in keyof Table & string]: { type: Type; payload: z.output<Table[Type]> };
}[keyof Table & string];

export type SessionCommands = PayloadsOf<SessionMessages>;
