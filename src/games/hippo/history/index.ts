import type { GameHistory } from "../../../protocol/history.ts";
import { LATER_LOG_COLUMNS, LOG_COLUMNS, type HippoLogEntry } from "./log.ts";
import { summarize } from "./summaries.ts";
import { totals } from "./totals.ts";

export const hippoHistory: GameHistory<HippoLogEntry> = {
  logColumns: LOG_COLUMNS,
  laterLogColumns: LATER_LOG_COLUMNS,
  idFields: ["foodId", "effect", "foods", "word"],
  totals,
  summarize,
};
