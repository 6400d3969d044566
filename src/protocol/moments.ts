import type { ErrorPayload } from "./errors.ts";
import type { FoodId, Verb } from "./vocabulary.ts";

/** `removed` and `replaced` end one person's part; the others end the session. */
export type ClosingReason = "host-left" | "empty" | "unused" | "idle" | "removed" | "replaced";

/** What a room tells Colyseus clients besides its state. Each comes after the patch that it belongs to. */
export interface ServerMessages {
  ERROR_MESSAGE: ErrorPayload;
  /** Every pick, also one that leaves the target as it was. */
  FOOD_PICKED: { userId: string; foodId: FoodId; effect: Verb | null };
  FOOD_CAUGHT: { userId: string; instanceId: string; foodId: FoodId; correct: boolean; points: number };
  PLAYER_EFFECT_BROADCAST: { targetUserId: string; effect: Verb };
  GAME_OVER: { roundId: string };
  SESSION_CLOSED: { reason: ClosingReason };
}
