import type { EntityManager } from "typeorm";
import { anyOf, insertRows } from "../database/statements.ts";
import { Sessions, type SessionRow } from "../entities.ts";
import { abandonRounds, saveRounds } from "../rounds/saveRounds.ts";
import { Tally } from "../rounds/totals.ts";
import { heldTenures } from "./heldTenures.ts";
import type { Author, Write } from "./writes.ts";

const REPLACE_CHECKPOINT = `ON CONFLICT (code) DO UPDATE
  SET snapshot = excluded.snapshot, round_id = excluded.round_id, log_length = excluded.log_length`;

/** Saves the writes of the sessions that this process still owns, and says who those are. */
export async function saveBatch(manager: EntityManager, runId: string, batch: Write[]): Promise<Set<Author>> {
  const owners = new Set<Author>();
  const tally = new Tally();
  for (const turn of byUseOfCode(batch)) {
    const authors = [...new Set(turn.map(({ by }) => by))];
    tally.countSessions(await claimCodes(manager, runId, authors));
    for (const owner of await lockOwned(manager, runId, authors)) owners.add(owner);
    const writes = turn.filter(({ by }) => owners.has(by));
    await saveRounds(manager, writes);
    await saveSessions(manager, runId, writes);
    for (const write of writes) tally.count(write);
  }
  await tally.save(manager);
  return owners;
}

export function bareRow(runId: string, { code, id }: Author): SessionRow {
  return { code, runId, tenure: id, snapshot: null, roundId: null, logLength: 0 };
}

export async function closeSessions(manager: EntityManager, codes: string[]): Promise<void> {
  if (codes.length === 0) return;
  await manager.delete(Sessions, { code: anyOf(manager, codes) });
  await abandonRounds(manager, codes);
}

/** A code may be closed and claimed again within one batch. Its second session then waits for a second turn. */
function byUseOfCode(batch: Write[]): Write[][] {
  const turns: Write[][] = [];
  const users = new Map<string, Author[]>();
  for (const write of batch) {
    const earlier = users.get(write.by.code) ?? [];
    if (!earlier.includes(write.by)) earlier.push(write.by);
    users.set(write.by.code, earlier);
    (turns[earlier.indexOf(write.by)] ??= []).push(write);
  }
  return turns;
}

async function claimCodes(manager: EntityManager, runId: string, authors: Author[]): Promise<number> {
  const rows = authors
    .filter(({ hasRow }) => !hasRow)
    // In one order everywhere, so that two processes cannot deadlock.
    .sort((a, b) => (a.code < b.code ? -1 : 1))
    .map((author) => bareRow(runId, author));
  return (await insertRows(manager, Sessions, rows, "ON CONFLICT (code) DO NOTHING RETURNING code")).length;
}

/** The fence: the locks keep any takeover waiting until this transaction has ended. */
async function lockOwned(manager: EntityManager, runId: string, authors: Author[]): Promise<Author[]> {
  const held = await heldTenures(manager, runId, { codes: authors.map(({ code }) => code), lock: true });
  return authors.filter(({ id }) => held.has(id));
}

async function saveSessions(manager: EntityManager, runId: string, writes: Write[]): Promise<void> {
  const checkpoints = new Map<Author, SessionRow>();
  const released: string[] = [];
  const closed: string[] = [];
  for (const write of writes) {
    const { code, id } = write.by;
    if (write.type === "checkpoint")
      checkpoints.set(write.by, { code, runId, tenure: id, ...write.checkpoint });
    else if (write.type === "release") released.push(code);
    else if (write.type === "close") closed.push(code);
  }
  await insertRows(manager, Sessions, [...checkpoints.values()], REPLACE_CHECKPOINT);
  if (released.length > 0)
    await manager.update(Sessions, { code: anyOf(manager, released) }, { runId: null });
  await closeSessions(manager, closed);
}
