import { IsNull, Raw, type EntityManager } from "typeorm";
import type { RoundPlayer } from "../../protocol/history.ts";
import { saveProgress } from "../classes/saveProgress.ts";
import type { RoundEnd, RoundStart } from "../contract.ts";
import { anyOf, insertRows } from "../database/statements.ts";
import { LogEntries, Players, Rounds, Scores, Sessions, type RoundRow, type ScoreRow } from "../entities.ts";
import type { Write } from "../sessions/writes.ts";
import type { StoreParts } from "../StoreParts.ts";

const REPLACE_ENDING = `ON CONFLICT (id) DO UPDATE
  SET ended_at = excluded.ended_at, finished = excluded.finished, host_key = excluded.host_key`;

export async function saveRounds(manager: EntityManager, parts: StoreParts, writes: Write[]): Promise<void> {
  const starts = writes.filter((write) => write.type === "start");
  const rounds = starts.map(({ lease, round }) => roundRow(lease.code, round));
  const players = starts.flatMap(({ round }) => playerRows(round));
  const entries = writes
    .filter((write) => write.type === "log")
    .map(({ roundId, entry }) => ({ roundId, seq: entry.seq, entry: JSON.stringify(entry) }));

  await insertRows(manager, Rounds, rounds);
  await insertRows(manager, Players, players);
  await insertRows(manager, LogEntries, entries);
  const ends = writes.filter((write) => write.type === "end");
  if (ends.length > 0) await endRounds(manager, parts, ends);
}

/** Ends, as unfinished, the running rounds of these sessions that no snapshot goes on with. Their logs stay. */
export async function abandonRounds(manager: EntityManager, codes: string[]): Promise<void> {
  const notResumed = (id: string) =>
    `NOT EXISTS (SELECT 1 FROM hippo_sessions WHERE code = session_code AND round_id = ${id})`;
  await manager
    .createQueryBuilder()
    .update(Rounds, { endedAt: () => "CASE WHEN started_at > :now THEN started_at ELSE :now END" })
    .where({ sessionCode: anyOf(manager, codes), finished: false, endedAt: IsNull(), id: Raw(notResumed) })
    .setParameter("now", new Date().toISOString())
    .execute();
}

export function hostKeysOf({ hostKeys }: RoundRow): string[] {
  return hostKeys ? hostKeys.split(" ") : [];
}

async function endRounds(
  manager: EntityManager,
  parts: StoreParts,
  ends: Extract<Write, { type: "end" }>[],
): Promise<void> {
  const roundId = anyOf(
    manager,
    ends.map(({ round }) => round.id),
  );
  const stored = new Map((await manager.findBy(Rounds, { id: roundId })).map((row) => [row.id, row]));
  const ended = ends.map(({ lease, round: end, start }) => {
    const row = stored.get(end.id) ?? (start && roundRow(lease.code, start));
    if (!row) throw new RangeError("a round has an end but no start");
    // The system's clock may have been set back during the round.
    const time = end.endedAt.toISOString();
    const endedAt = time < row.startedAt ? row.startedAt : time;
    const hostKeys = [...new Set([...hostKeysOf(row), ...end.hostKeys])].join(" ");
    return { end, row: { ...row, endedAt, hostKeys, finished: end.finished } };
  });

  await insertRows(
    manager,
    Rounds,
    ended.map(({ row }) => row),
    REPLACE_ENDING,
  );
  await manager.delete(Players, { roundId });
  await insertRows(
    manager,
    Players,
    ended.flatMap(({ end }) => playerRows(end)),
  );
  await insertRows(
    manager,
    Scores,
    ended.flatMap(({ end, row }) => scoreRows(end, row)),
  );
  for (const { row } of ended) if (row.finished) await saveProgress(manager, parts, row);
  // A newer checkpoint follows. Should it fail, having no snapshot is better than one that plays the round again.
  await manager.update(Sessions, { roundId }, { snapshot: null, roundId: null });
}

function roundRow(sessionCode: string, start: RoundStart): RoundRow {
  const { id, game, mode, seed } = start;
  return {
    id,
    sessionCode,
    game,
    mode,
    seed,
    options: JSON.stringify(start.options),
    startedAt: start.startedAt.toISOString(),
    endedAt: null,
    finished: false,
    hostKeys: start.hostKeys.join(" "),
    classKey: start.classKey ?? null,
  };
}

function playerRows({ id, players }: { id: string; players: RoundPlayer[] }) {
  return players.map((player, position) => ({ ...player, roundId: id, position }));
}

function scoreRows(
  { id, finished, players, scores }: RoundEnd,
  { game, endedAt }: Pick<ScoreRow, "game" | "endedAt">,
): ScoreRow[] {
  const bots = new Set(players.filter(({ bot }) => bot).map(({ userId }) => userId));
  return scores.map(({ userId, points }, position) => {
    const ranked = finished && !bots.has(userId);
    return { roundId: id, position, userId, points, ranked, game, endedAt };
  });
}
