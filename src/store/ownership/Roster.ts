import type { EntityManager } from "typeorm";
import type { ProcessRecord } from "../contract.ts";

/** Who is running. A session whose process is not on the roster is an orphan. */
export interface Roster {
  /** By `runId`. This process is always among them. */
  running(manager: EntityManager): Promise<Map<string, ProcessRecord>>;
  /** Keeps this process on, and strikes off those that have been silent for a lease. */
  renew(manager: EntityManager): Promise<"renewed" | "rejoined">;
  /** Strikes off, ahead of their lease, the processes that are known to have died. */
  strikeOffDead(): Promise<void>;
  leave(manager: EntityManager): Promise<void>;
}

/** SQLite's roster: the lock on the file proves that no other process is running. */
export function soleRoster(runId: string, self: ProcessRecord): Roster {
  return {
    running: () => Promise.resolve(new Map([[runId, self]])),
    renew: () => Promise.resolve("renewed"),
    strikeOffDead: () => Promise.resolve(),
    leave: () => Promise.resolve(),
  };
}
