import type { ClosingReason } from "../../protocol/announcements.ts";
import { ERROR_CODES, type ErrorCode } from "../../protocol/errors.ts";

/** Why the page has no seat, and has stopped trying for one. */
export type NoSeatReason =
  | ClosingReason
  | "wrong-code"
  | "gone"
  | "session-full"
  | "server-full"
  | "refused"
  | "not-loaded"
  | "old-link";

/** The reasons which mean that the session is no more. */
export const SESSION_ENDINGS: NoSeatReason[] = ["wrong-code", "gone", "host-left", "empty", "unused", "idle"];

/** The code with which the server refused a join. A failure of the network has none. */
export function refusalCode(error: unknown): ErrorCode | undefined {
  return error instanceof Error ? ERROR_CODES.find((code) => error.message.startsWith(code)) : undefined;
}

/** Whether a join was refused because the host removed this seat while its page was away. */
export function wasRemoved(error: unknown): boolean {
  return refusalCode(error) === "FORBIDDEN" && String(error).includes("removed");
}
