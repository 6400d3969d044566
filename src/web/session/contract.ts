import type { ServerMessages } from "../../protocol/moments.ts";
import type { Color, Phase } from "../../protocol/vocabulary.ts";

// What the shell relies on in every game's room.

export interface SessionState {
  game?: string;
  phase: Phase;
  players: {
    entries(): Iterable<
      [string, { role: string; color: Color | ""; connected: boolean; bot: boolean; face?: string }]
    >;
  };
  scores: { get(name: string): number | undefined; entries(): Iterable<[string, number]> };
  timer: { secondsLeft: number; elapsedMs: number };
  options: { roundSeconds?: number };
  round: { id: string };
  hosted: boolean;
  waiting: boolean;
}

export interface SessionCommands {
  PLAYER_JOIN: { role: string; color?: Color | null };
  START_GAME: object;
  PAUSE_GAME: object;
  RESUME_GAME: object;
  RESET_GAME: object;
  SET_OPTIONS: { roundSeconds?: number };
  ADD_BOT: { role: string };
  REMOVE_PLAYER: { targetUserId: string };
}

export type SessionMoments = Pick<ServerMessages, "ERROR_MESSAGE" | "GAME_OVER" | "SESSION_CLOSED">;
