import type { LogEntry } from "../../protocol/history.ts";
import type { RoundEnd, RoundStart } from "../contract.ts";
import type { SessionRow } from "../entities.ts";
import type { SessionLease } from "./SessionLease.ts";

export interface StoredCheckpoint extends Pick<
  SessionRow,
  "game" | "roundId" | "logLength" | "classKey" | "pictures"
> {
  /** It waits for its statement as bytes. As text it would fill the old heap, whose collections stall the games. */
  snapshot: Buffer;
}

export type Change =
  /** Only brings its session into the batch, which gives it a row and a checkpoint. */
  | { type: "touch" }
  | { type: "checkpoint"; checkpoint: StoredCheckpoint }
  | { type: "start"; round: RoundStart }
  | { type: "log"; game: string; roundId: string; entry: LogEntry }
  /** An end carries its round's start, in case a full queue has dropped that. */
  | { type: "end"; round: RoundEnd; start: RoundStart | undefined }
  | { type: "release" }
  | { type: "close" };

/** A full queue drops the writes of the lowest priority first. */
export const PRIORITY: Record<Change["type"], number> = {
  touch: 0,
  log: 0,
  checkpoint: 1,
  start: 1,
  release: 1,
  close: 1,
  end: 2,
};

export type Write = Change & { lease: SessionLease };
