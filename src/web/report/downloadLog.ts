import type { RoundSummary } from "../../protocol/history.ts";
import { askHistory, roundPath } from "./historyApi.ts";

export const LOG_FORMATS = ["csv", "json"] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];

/** Safari asks first, and reads the file only after the answer. */
const KEEP_FILE_MS = 60_000;

/** A plain link cannot carry the seat token, and a token in an address would stay in histories and logs. */
export async function downloadLog(round: RoundSummary, format: LogFormat, seatToken?: string): Promise<void> {
  const response = await askHistory(`${roundPath(round.id)}/events?format=${format}`, { seatToken });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  // Swedish writes local time as 2026-01-31 09:30, which sorts well.
  const started = new Date(round.startedAt).toLocaleString("sv").slice(0, 16).replace(/\D/g, "-");
  link.download = `round-${started}-${round.sessionId}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
