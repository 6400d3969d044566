import type { RoundSummary } from "../../protocol/history.ts";
import { saveFile } from "../saveFile.ts";
import { askHistory, roundPath } from "./historyApi.ts";

export const LOG_FORMATS = ["csv", "json"] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];

/** A plain link cannot carry the seat token, and a token in an address would stay in histories and logs. */
export async function downloadLog(round: RoundSummary, format: LogFormat, seatToken?: string): Promise<void> {
  const response = await askHistory(`${roundPath(round.id)}/events?format=${format}`, { seatToken });
  // Swedish writes local time as 2026-01-31 09:30, which sorts well.
  const started = new Date(round.startedAt).toLocaleString("sv").slice(0, 16).replace(/\D/g, "-");
  saveFile(`round-${started}-${round.sessionId}.${format}`, await response.blob());
}
