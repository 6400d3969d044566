import { z } from "zod";
import type { SessionAnnouncements } from "../../protocol/announcements.ts";
import { STEP_MS } from "../../protocol/bounds.ts";
import {
  countdown,
  noPayload,
  roundSeconds,
  sessionMessages,
  type PayloadsOf,
} from "../../protocol/commands.ts";
import { userName } from "../../protocol/names.ts";
import { ENDINGS, HELPS, MOVE_MS, SIZE, TURNS, WALLS } from "./vocabulary.ts";

export const snakeOptions = {
  size: z.int().min(SIZE.min).max(SIZE.max),
  stepMs: z.int().min(MOVE_MS.min).max(MOVE_MS.max).multipleOf(STEP_MS),
  walls: z.enum(WALLS),
  speedUp: z.boolean(),
  ending: z.enum(ENDINGS),
  roundSeconds,
  countdown,
};
export type SnakeOptions = PayloadsOf<typeof snakeOptions>;

/** Every message that a `SnakeRoom` takes, with its payload. */
export const snakeMessages = {
  ...sessionMessages(["Player"], snakeOptions),
  TURN: z.object({ direction: z.enum(TURNS) }),
  STEP: noPayload,
  SET_HELP: z.object({ help: z.enum(HELPS), targetUserId: userName.optional() }),
};

export type ClientMessages = PayloadsOf<typeof snakeMessages>;

export interface ServerMessages extends SessionAnnouncements {
  SNAKE_ATE: { userId: string };
  SNAKE_CRASHED: { userId: string };
}
