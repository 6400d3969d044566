import { z } from "zod";
import type { Game } from "../session/Game.ts";
import { Session } from "../session/Session.ts";
import { restoreSnapshot, sessionSnapshot } from "../session/snapshot.ts";

export const SNAPSHOT_FORMAT = 2;

export const storedSession = z.object({
  format: z.literal(SNAPSHOT_FORMAT),
  game: z.string(),
  logLength: z.number(),
  /** The time of the latest log line, in milliseconds since 1970. */
  loggedAt: z.number().default(0),
  session: sessionSnapshot,
});
export type StoredSession = z.infer<typeof storedSession>;

/** Reads a snapshot of today's format or an older one. It throws unless one of these games can play on from it. */
export function readStoredSession(snapshot: unknown, games: Game[]): StoredSession {
  const upgraded = games.map((game) => game.upgradeSnapshot?.(snapshot)).find(Boolean);
  const stored = storedSession.parse(upgraded ?? snapshot);
  const game = games.find(({ name }) => name === stored.game);
  if (!game) throw new Error(`this release has no game ${JSON.stringify(stored.game.slice(0, 32))}`);
  // A trial lets the game check its own part.
  restoreSnapshot(unseenSession(game), stored.session);
  return stored;
}

/** A session that no room runs: it plays no round, and nobody hears its events. */
export function unseenSession(game: Game): Session {
  return new Session(game, {
    emit: () => undefined,
    timestamp: () => "",
    nextRound: () => ({ id: "", seed: 0 }),
  });
}
