import type { Count, GameTotals } from "../../../protocol/history.ts";
import { builtInFoodOf } from "./builtInFood.ts";
import type { HippoLogEntry } from "./log.ts";

const PLAIN = [
  "total_sessions_played",
  "total_hippo_players",
  "total_aac_users",
  "total_correct_eats",
  "total_wrong_eats",
] as const;
const BY_ITEM = ["hippo_color_counts", "mode_counts", "aac_food_counts", "aac_verb_counts"] as const;
type Total = (typeof PLAIN | typeof BY_ITEM)[number];

/** `GET /api/stats`. */
export type HippoTotals = Record<(typeof PLAIN)[number], number> &
  Record<(typeof BY_ITEM)[number], Record<string, number>> & { last_updated: string | null };

/** The totals of the old backend, under its column names. Bots count for nothing. */
export const totals: GameTotals<HippoLogEntry, Total> = {
  plain: PLAIN,
  byItem: BY_ITEM,
  legacyTable: "game_statistics",

  countSession: () => [["total_sessions_played"]],

  countRound({ mode, players }) {
    const counts: Count<Total>[] = [["mode_counts", mode]];
    for (const { role, color } of players.filter(({ bot }) => !bot)) {
      counts.push([role === "AAC User" ? "total_aac_users" : "total_hippo_players"]);
      if (role === "Hippo Player" && color) counts.push(["hippo_color_counts", color]);
    }
    return counts;
  },

  countEntry(entry) {
    const { type, bot, correct, effect } = entry;
    // Totals outlive every round, so they never hold a class's own words.
    const foodId = builtInFoodOf(entry);
    if (bot) return [];
    const counts: Count<Total>[] = [];
    if (type === "catch") counts.push([correct ? "total_correct_eats" : "total_wrong_eats"]);
    if (type === "pick" && foodId) counts.push(["aac_food_counts", foodId]);
    if (type === "pick" && effect) counts.push(["aac_verb_counts", effect]);
    return counts;
  },
};
