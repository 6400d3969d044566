import type { EntityManager } from "typeorm";
import type { LogEntry, Totals } from "../../protocol/history.ts";
import type { RoundStart } from "../contract.ts";
import { insertRows } from "../database/statements.ts";
import { Counters } from "../entities.ts";
import type { Change } from "../sessions/writes.ts";

type Total = Exclude<keyof Totals, "last_updated">;

/** The old backend's one row. Any column may be null. */
type OldTotals = Partial<Record<Total, unknown>> & { last_updated?: Date | null };

const ADD_UP = `ON CONFLICT (total, item) DO UPDATE
  SET amount = hippo_counters.amount + excluded.amount, updated_at = excluded.updated_at`;

/** What one batch adds to the totals. Bots count for nothing. */
export class Tally {
  private readonly counters = new Map<string, { total: Total; item: string; amount: number }>();

  countSessions(amount: number): void {
    if (amount > 0) this.add("total_sessions_played", "", amount);
  }

  count(change: Change): void {
    if (change.type === "start") this.countRound(change.round);
    else if (change.type === "log" && !change.entry.bot) this.countEntry(change.entry);
  }

  async save(manager: EntityManager): Promise<void> {
    const updatedAt = new Date().toISOString();
    // In one order everywhere, so that two processes cannot deadlock.
    const sorted = [...this.counters].sort(([a], [b]) => (a < b ? -1 : 1));
    const rows = sorted.map(([, counter]) => ({ ...counter, updatedAt }));
    await insertRows(manager, Counters, rows, ADD_UP);
  }

  private countRound({ mode, players }: RoundStart): void {
    this.add("mode_counts", mode);
    for (const { role, color } of players.filter(({ bot }) => !bot)) {
      this.add(role === "AAC User" ? "total_aac_users" : "total_hippo_players");
      if (role === "Hippo Player" && color) this.add("hippo_color_counts", color);
    }
  }

  private countEntry({ type, correct, foodId, effect }: LogEntry): void {
    if (type === "catch") this.add(correct ? "total_correct_eats" : "total_wrong_eats");
    if (type === "pick" && foodId) this.add("aac_food_counts", foodId);
    if (type === "pick" && effect) this.add("aac_verb_counts", effect);
  }

  private add(total: Total, item = "", amount = 1): void {
    const key = `${total} ${item}`;
    this.counters.set(key, { total, item, amount: amount + (this.counters.get(key)?.amount ?? 0) });
  }
}

/** Ours, on top of the old backend's if this was its database. Its table is only ever read. */
export async function readTotals(manager: EntityManager): Promise<Totals> {
  const counters = await manager.find(Counters);
  const old = await readOldTotals(manager);
  const ours = (total: Total) => counters.filter((counter) => counter.total === total);
  const sum = (total: Total) => asCount(old[total]) + (ours(total)[0]?.amount ?? 0);
  const sums = (total: Total) => {
    const before = typeof old[total] === "object" ? Object.entries(old[total] ?? {}) : [];
    const counts = new Map(before.map(([item, amount]) => [item, asCount(amount)]));
    for (const { item, amount } of ours(total)) counts.set(item, amount + (counts.get(item) ?? 0));
    return Object.fromEntries(counts);
  };
  const updates = counters.map(({ updatedAt }) => updatedAt);
  if (old.last_updated) updates.push(old.last_updated.toISOString());

  return {
    total_sessions_played: sum("total_sessions_played"),
    total_hippo_players: sum("total_hippo_players"),
    total_aac_users: sum("total_aac_users"),
    total_correct_eats: sum("total_correct_eats"),
    total_wrong_eats: sum("total_wrong_eats"),
    hippo_color_counts: sums("hippo_color_counts"),
    mode_counts: sums("mode_counts"),
    aac_food_counts: sums("aac_food_counts"),
    aac_verb_counts: sums("aac_verb_counts"),
    last_updated: updates.sort().at(-1) ?? null,
  };
}

async function readOldTotals(manager: EntityManager): Promise<OldTotals> {
  if (!(await manager.queryRunner?.hasTable("game_statistics"))) return {};
  const [row] = await manager.query<OldTotals[]>("SELECT * FROM game_statistics WHERE id = 1");
  return row ?? {};
}

function asCount(value: unknown): number {
  return Number(value) || 0;
}
