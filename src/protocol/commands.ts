import { z } from "zod";
import { PACE, ROUND_SECONDS } from "./bounds.ts";
import { normalizeCode } from "./codes.ts";
import { newName, userName } from "./names.ts";
import { COLORS, REACTIONS, SHARED_ROLES } from "./vocabulary.ts";
import { sentence, wordSet } from "./words.ts";

/** Something that a client makes up, and of which the server keeps only the SHA-256. */
export const secret = z.string().regex(/^[\w-]{22,128}$/, "must be 22 to 128 letters, digits, - or _");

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
    /** It wins the seat back after any drop or restart. */
    seatToken: secret.optional(),
    /** A presenter's, which makes the session and its rounds their class's. */
    classKey: secret.optional(),
    /** It lets the child's own device speak for the seat. */
    talkerKey: secret.optional(),
  });
}
export type JoinOptions = z.input<ReturnType<typeof joinOptions>>;

/** The messages that every game takes, with their payloads, for a game with these playing roles and options. */
export function sessionMessages<const PlayingRole extends string, Options extends z.ZodRawShape>(
  playingRoles: readonly PlayingRole[],
  options: Options,
) {
  const role = z.enum([...SHARED_ROLES, ...playingRoles]);
  const playingRole = z.enum(playingRoles);
  const targetUserId = userName;
  return {
    PLAYER_JOIN: z.object({ role, color }),
    SELECT_COLOR: z.object({ color }),
    START_GAME: noPayload,
    PAUSE_GAME: noPayload,
    RESUME_GAME: noPayload,
    RESET_GAME: noPayload,
    SET_OPTIONS: z.object(options).partial(),
    END_ROUND: noPayload,
    ADD_BOT: z.object({ role: playingRole }),
    REMOVE_PLAYER: z.object({ targetUserId }),
    SET_ROLE: z.object({ targetUserId, role }),
    RENAME: z.object({ targetUserId, userId: newName }),
    PIN_SEAT: z.object({ targetUserId, pinned: z.boolean() }),
    JOIN_LINE: z.object({ role: playingRole }),
    LEAVE_LINE: noPayload,
    NEXT_GROUP: noPayload,
    REACT: z.object({ emoji: z.enum(REACTIONS) }),
    SET_CLASSROOM: z.object({ reactions: z.boolean(), muted: z.boolean() }).partial(),
    SWITCH_GAME: z.object({ game: z.string().max(64) }),
    SET_WORDS: wordSet,
    SAY: z.object({ text: sentence }),
    SET_TALKER_KEY: z.object({ talkerKey: secret }),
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
