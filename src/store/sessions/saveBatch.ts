import type { EntityManager } from "typeorm";
import type { Count } from "../../protocol/history.ts";
import { anyOf, insertRows } from "../database/statements.ts";
import { Sessions, type SessionRow } from "../entities.ts";
import { abandonRounds, saveRounds } from "../rounds/saveRounds.ts";
import { addToTotals, countsOf } from "../rounds/totals.ts";
import type { StoreParts } from "../StoreParts.ts";
import { storedLeaseIds } from "./storedLeaseIds.ts";
import type { SessionLease } from "./SessionLease.ts";
import type { StoredCheckpoint, Write } from "./writes.ts";

const REPLACE_CHECKPOINT = `ON CONFLICT (code) DO UPDATE
  SET game = excluded.game, snapshot = excluded.snapshot, round_id = excluded.round_id, log_length = excluded.log_length,
  class_key = excluded.class_key, pictures = excluded.pictures`;

/** So many snapshots are quickly copied to the database, and their text is collected young. */
const CHECKPOINTS_PER_STATEMENT = 25;

const NO_CHECKPOINT = { snapshot: null, roundId: null, logLength: 0, classKey: null, pictures: null };

/** Saves the writes of the sessions that this process still owns, and gives those sessions' leases. */
export async function saveBatch(
  manager: EntityManager,
  parts: StoreParts,
  batch: Write[],
): Promise<Set<SessionLease>> {
  const { runId, games } = parts;
  const owned = new Set<SessionLease>();
  const counts: Count[] = [];
  for (const part of splitByReuseOfCode(batch)) {
    const leases = [...new Set(part.map(({ lease }) => lease))];
    for (const { game = "" } of await claimCodes(manager, runId, leases)) {
      counts.push(...(games[game]?.totals?.countSession() ?? []));
    }
    for (const lease of await lockOwned(manager, runId, leases)) owned.add(lease);
    const writes = part.filter(({ lease }) => owned.has(lease));
    await saveRounds(manager, parts, writes);
    await saveSessions(manager, runId, writes);
    for (const write of writes) counts.push(...countsOf(write, games));
  }
  await addToTotals(manager, counts);
  return owned;
}

export function emptySessionRow(runId: string, { code, id, game, beganAt }: SessionLease): SessionRow {
  return { code, runId, leaseId: id, game, openedAt: beganAt, ...NO_CHECKPOINT };
}

export async function closeSessions(manager: EntityManager, codes: string[]): Promise<void> {
  if (codes.length === 0) return;
  await manager.delete(Sessions, { code: anyOf(manager, codes) });
  await abandonRounds(manager, codes);
}

/** A code may be closed and claimed again within one batch. Its second session's writes then go in a second part. */
function splitByReuseOfCode(batch: Write[]): Write[][] {
  const parts: Write[][] = [];
  const users = new Map<string, SessionLease[]>();
  for (const write of batch) {
    const earlier = users.get(write.lease.code) ?? [];
    if (!earlier.includes(write.lease)) earlier.push(write.lease);
    users.set(write.lease.code, earlier);
    (parts[earlier.indexOf(write.lease)] ??= []).push(write);
  }
  return parts;
}

/** Inserts the rows of new sessions, and gives the game of each whose code was free. */
function claimCodes(manager: EntityManager, runId: string, leases: SessionLease[]) {
  const rows = leases
    .filter(({ hasRow }) => !hasRow)
    // In one order everywhere, so that two processes cannot deadlock.
    .sort((a, b) => (a.code < b.code ? -1 : 1))
    .map((lease) => emptySessionRow(runId, lease));
  return insertRows(manager, Sessions, rows, "ON CONFLICT (code) DO NOTHING RETURNING game");
}

/** Gives the leases that are still ours. The locks keep any takeover waiting until this transaction has ended. */
async function lockOwned(
  manager: EntityManager,
  runId: string,
  leases: SessionLease[],
): Promise<SessionLease[]> {
  const held = await storedLeaseIds(manager, runId, { codes: leases.map(({ code }) => code), lock: true });
  return leases.filter(({ id }) => held.has(id));
}

async function saveSessions(manager: EntityManager, runId: string, writes: Write[]): Promise<void> {
  const checkpoints = new Map<SessionLease, StoredCheckpoint>();
  const released: string[] = [];
  const closed: string[] = [];
  for (const write of writes) {
    const { code } = write.lease;
    if (write.type === "checkpoint") checkpoints.set(write.lease, write.checkpoint);
    else if (write.type === "release") released.push(code);
    else if (write.type === "close") closed.push(code);
  }
  await replaceCheckpoints(manager, runId, [...checkpoints]);
  if (released.length > 0)
    await manager.update(Sessions, { code: anyOf(manager, released) }, { runId: null });
  await closeSessions(manager, closed);
}

async function replaceCheckpoints(
  manager: EntityManager,
  runId: string,
  checkpoints: [SessionLease, StoredCheckpoint][],
): Promise<void> {
  while (checkpoints.length > 0) {
    const rows = checkpoints
      .splice(0, CHECKPOINTS_PER_STATEMENT)
      .map(([lease, checkpoint]) => ({ ...emptySessionRow(runId, lease), ...checkpoint }));
    await insertRows(manager, Sessions, rows, REPLACE_CHECKPOINT);
  }
}
