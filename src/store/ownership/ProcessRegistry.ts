import type { EntityManager } from "typeorm";
import type { ProcessRecord } from "../contract.ts";

/** The processes that are running. A session whose process is not among them is an orphan. */
export interface ProcessRegistry {
  /** By `runId`. This process is always among them. */
  running(manager: EntityManager): Promise<Map<string, ProcessRecord>>;
  /** Keeps this process registered, and removes those that have been silent for `leaseMs`. */
  renew(manager: EntityManager): Promise<"renewed" | "rejoined">;
  /** Removes the processes that are known to have died, without waiting for `leaseMs`. */
  removeDead(): Promise<void>;
  leave(manager: EntityManager): Promise<void>;
}

/** For SQLite, where the lock on the file proves that no other process is running. */
export function singleProcessRegistry(runId: string, self: ProcessRecord): ProcessRegistry {
  return {
    running: () => Promise.resolve(new Map([[runId, self]])),
    renew: () => Promise.resolve("renewed"),
    removeDead: () => Promise.resolve(),
    leave: () => Promise.resolve(),
  };
}
