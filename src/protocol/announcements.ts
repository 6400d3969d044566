import type { ErrorPayload } from "./errors.ts";
import type { Reaction, Role } from "./vocabulary.ts";

/** `removed` and `replaced` end one person's part; the others end the session. */
export type ClosingReason = "host-left" | "empty" | "unused" | "idle" | "removed" | "replaced";

/** What the room of every game tells Colyseus clients besides its state. Each follows the patch that it belongs to. */
export interface SessionAnnouncements {
  ERROR_MESSAGE: ErrorPayload;
  GAME_OVER: { roundId: string };
  SESSION_CLOSED: { reason: ClosingReason };
  REACTION: { userId: string; emoji: Reaction };
  /** To the person whom the host has renamed. */
  RENAMED: { userId: string };
  /** A close with 4001 follows. The client then joins again, in this role. */
  GAME_SWITCHED: { game: string; role: Role };
}

/** One message from a room to its clients, out of a table of types and payloads. */
export type Announcement<Table = Record<string, object>> = {
  [Type in keyof Table]: { type: Type; payload: Table[Type] };
}[keyof Table];
