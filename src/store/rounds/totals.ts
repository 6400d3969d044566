import { In, type EntityManager } from "typeorm";
import type { Count, GameHistories, GameTotals } from "../../protocol/history.ts";
import { insertRows } from "../database/statements.ts";
import { Counters } from "../entities.ts";
import type { Change } from "../sessions/writes.ts";

/** The one row of a game's `legacyTable`. Any column may be null. */
type LegacyRow = Record<string, unknown> & { last_updated?: Date | null };

const ADD_UP = `ON CONFLICT (total, item) DO UPDATE
  SET amount = hippo_counters.amount + excluded.amount, updated_at = excluded.updated_at`;

export function countsOf(change: Change, games: GameHistories): Count[] {
  if (change.type === "start") return games[change.round.game]?.totals?.countRound(change.round) ?? [];
  if (change.type === "log") return games[change.game]?.totals?.countEntry(change.entry) ?? [];
  return [];
}

export async function addToTotals(manager: EntityManager, counts: Count[]): Promise<void> {
  const updatedAt = new Date().toISOString();
  const rows = [...Map.groupBy(counts, (count) => count.join(" "))]
    // In one order everywhere, so that two processes cannot deadlock.
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, same]) => {
      const [[total, item = ""]] = same as [Count];
      return { total, item, amount: same.length, updatedAt };
    });
  await insertRows(manager, Counters, rows, ADD_UP);
}

/** Our counters, on top of those in the game's `legacyTable` if the database has it. That table is only ever read. */
export async function readTotals(
  manager: EntityManager,
  { plain, byItem, legacyTable }: Pick<GameTotals, "plain" | "byItem" | "legacyTable"> = {
    plain: [],
    byItem: [],
  },
): Promise<Record<string, unknown>> {
  const counters = await manager.findBy(Counters, { total: In([...plain, ...byItem]) });
  const legacy = await readLegacyRow(manager, legacyTable);
  const ours = (total: string) => counters.filter((counter) => counter.total === total);
  const totals: Record<string, unknown> = {};

  for (const total of plain) totals[total] = asNumber(legacy[total]) + (ours(total)[0]?.amount ?? 0);
  for (const total of byItem) {
    const before = typeof legacy[total] === "object" ? Object.entries(legacy[total] ?? {}) : [];
    const amounts = new Map(before.map(([item, amount]) => [item, asNumber(amount)]));
    for (const { item, amount } of ours(total)) amounts.set(item, amount + (amounts.get(item) ?? 0));
    totals[total] = Object.fromEntries(amounts);
  }
  const updates = counters.map(({ updatedAt }) => updatedAt);
  if (legacy.last_updated) updates.push(legacy.last_updated.toISOString());
  return { ...totals, last_updated: updates.sort().at(-1) ?? null };
}

async function readLegacyRow(manager: EntityManager, table: string | undefined): Promise<LegacyRow> {
  if (!table || !(await manager.queryRunner?.hasTable(table))) return {};
  const [row] = await manager.query<LegacyRow[]>(`SELECT * FROM ${table} WHERE id = 1`);
  return row ?? {};
}

function asNumber(value: unknown): number {
  return Number(value) || 0;
}
