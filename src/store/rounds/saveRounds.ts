import { IsNull, Raw, type EntityManager } from "typeorm";
import type { RoundPlayer } from "../../protocol/history.ts";
import type { RoundEnd, RoundStart } from "../contract.ts";
import { anyOf, insertRows } from "../database/statements.ts";
import { LogEntries, Players, Rounds, Scores, Sessions, type RoundRow, type ScoreRow } from "../entities.ts";
import type { Write } from "../sessions/writes.ts";

const REPLACE_ENDING = `ON CONFLICT (id) DO UPDATE
  SET ended_at = excluded.ended_at, finished = excluded.finished, host_key = excluded.host_key`;

export async function saveRounds(manager: EntityManager, writes: Write[]): Promise<void> {
  const starts = writes.filter((write) => write.type === "start");
  const rounds = starts.map(({ by, round }) => roundRow(by.code, round));
  const players = starts.flatMap(({ round }) => playerRows(round));
  const entries = writes
    .filter((write) => write.type === "log")
    .map(({ roundId, entry }) => ({ roundId, seq: entry.seq, entry: JSON.stringify(entry) }));

  await insertRows(manager, Rounds, rounds);
  await insertRows(manager, Players, players);
  await insertRows(manager, LogEntries, entries);
  const ends = writes.filter((write) => write.type === "end");
  if (ends.length > 0) await endRounds(manager, ends);
}

/** Ends, as unfinished, the running rounds of these sessions that no snapshot goes on with. Their logs stay. */
export async function abandonRounds(manager: EntityManager, codes: string[]): Promise<void> {
  const notResumed = (id: string) =>
    `NOT EXISTS (SELECT 1 FROM hippo_sessions WHERE code = session_code AND round_id = ${id})`;
  await manager.update(
    Rounds,
    { sessionCode: anyOf(manager, codes), finished: false, endedAt: IsNull(), id: Raw(notResumed) },
    { endedAt: new Date().toISOString() },
  );
}

async function endRounds(manager: EntityManager, ends: Extract<Write, { type: "end" }>[]): Promise<void> {
  const whole: RoundRow[] = [];
  for (const { by, round, start } of ends) {
    const { id, finished, hostKey } = round;
    const ending = { endedAt: round.endedAt.toISOString(), finished, ...(hostKey !== null && { hostKey }) };
    if (start) whole.push({ ...roundRow(by.code, start), ...ending });
    else await manager.update(Rounds, { id }, ending);
  }
  await insertRows(manager, Rounds, whole, REPLACE_ENDING);

  const rounds = ends.map(({ round }) => round);
  const roundId = anyOf(
    manager,
    rounds.map(({ id }) => id),
  );
  await manager.delete(Players, { roundId });
  await insertRows(manager, Players, rounds.flatMap(playerRows));
  await insertRows(manager, Scores, rounds.flatMap(scoreRows));
  // A newer checkpoint follows. Should it fail, no snapshot is better than one that plays the round again.
  await manager.update(Sessions, { roundId }, { snapshot: null, roundId: null });
}

function roundRow(
  sessionCode: string,
  { id, mode, seed, options, startedAt, hostKey }: RoundStart,
): RoundRow {
  const times = { startedAt: startedAt.toISOString(), endedAt: null };
  return {
    id,
    sessionCode,
    mode,
    seed,
    options: JSON.stringify(options),
    ...times,
    finished: false,
    hostKey,
  };
}

function playerRows({ id, players }: { id: string; players: RoundPlayer[] }) {
  return players.map((player, position) => ({ ...player, roundId: id, position }));
}

function scoreRows({ id, finished, endedAt, players, scores }: RoundEnd): ScoreRow[] {
  const bots = new Set(players.filter(({ bot }) => bot).map(({ userId }) => userId));
  return scores.map(({ userId, points }, position) => {
    const ranked = finished && !bots.has(userId);
    return { roundId: id, position, userId, points, ranked, endedAt: endedAt.toISOString() };
  });
}
