import { In, IsNull, Not, type EntityManager } from "typeorm";
import type { RoundPlayer } from "../../protocol/history.ts";
import type { RoundEnd, RoundStart } from "../contract.ts";
import { insertRows } from "../database/statements.ts";
import { LogEntries, Players, Rounds, Scores, Sessions, type RoundRow } from "../entities.ts";
import type { Write } from "../sessions/writes.ts";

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
  for (const write of writes) {
    if (write.type === "end") await endRound(manager, write.by.code, write.round, write.start);
  }
}

/** Ends the running rounds of these sessions as unfinished. Their logs stay. */
export async function abandonRounds(manager: EntityManager, codes: string[], except?: string): Promise<void> {
  await manager.update(
    Rounds,
    { sessionCode: In(codes), finished: false, endedAt: IsNull(), ...(except && { id: Not(except) }) },
    { endedAt: new Date().toISOString() },
  );
}

async function endRound(
  manager: EntityManager,
  code: string,
  end: RoundEnd,
  start?: RoundStart,
): Promise<void> {
  const { id, finished, hostKey } = end;
  const endedAt = end.endedAt.toISOString();
  const bots = new Set(end.players.filter(({ bot }) => bot).map(({ userId }) => userId));
  const scores = end.scores.map(({ userId, points }, position) => {
    return { roundId: id, position, userId, points, endedAt, ranked: finished && !bots.has(userId) };
  });

  if (start) await insertRows(manager, Rounds, [roundRow(code, start)], "ON CONFLICT (id) DO NOTHING");
  await manager.update(Rounds, { id }, { endedAt, finished, ...(hostKey !== null && { hostKey }) });
  await manager.delete(Players, { roundId: id });
  await insertRows(manager, Players, playerRows(end));
  await insertRows(manager, Scores, scores);
  // A newer checkpoint follows. Should it fail, no snapshot is better than one that plays this round again.
  await manager.update(Sessions, { code, roundId: id }, { snapshot: null, roundId: null });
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
