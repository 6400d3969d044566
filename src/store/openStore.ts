import { randomBytes, randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { StartError } from "../StartError.ts";
import type { ProcessRecord, Store } from "./contract.ts";
import { PostgresDatabase } from "./database/postgres.ts";
import { openSqlite } from "./database/sqlite.ts";
import { WriteMarks } from "./entities.ts";
import { STORE_LIMITS, type StoreLimits } from "./limits.ts";
import { LeaseRoster } from "./ownership/LeaseRoster.ts";
import { Orphans } from "./ownership/Orphans.ts";
import { OwnershipWatch } from "./ownership/OwnershipWatch.ts";
import { soleRoster, type Roster } from "./ownership/Roster.ts";
import { StallDetector } from "./ownership/StallDetector.ts";
import { Sweeper } from "./ownership/Sweeper.ts";
import { StoredHistory } from "./rounds/StoredHistory.ts";
import { Recording } from "./sessions/Recording.ts";
import { sessionStore } from "./sessions/sessionStore.ts";
import type { StoreParts } from "./StoreParts.ts";
import { Trouble } from "./Trouble.ts";

/** A stall of this share of a lease, on top of the wait for a renewal, still leaves the lease running. */
const HARMLESS_STALL = 0.4;

export interface StoreOptions {
  dataDir: string;
  databaseUrl?: string;
  log: Logger;
  process: Omit<ProcessRecord, "peerKey">;
  limits?: Partial<StoreLimits>;
}

/** Opens PostgreSQL if there is a URL, and otherwise SQLite. Throws `StartError`. */
export async function openStore(options: StoreOptions): Promise<Store> {
  const { dataDir, databaseUrl, log } = options;
  const limits = { ...STORE_LIMITS, ...options.limits };
  const runId = randomUUID();
  const database = databaseUrl
    ? await PostgresDatabase.open(databaseUrl, runId, limits)
    : await openSqlite(dataDir);
  const parts = { database, runId, limits, log, trouble: new Trouble(database, limits.readWaitMs, log) };
  const self = { ...options.process, peerKey: randomBytes(32).toString("base64url") };
  const roster = database.kind === "postgres" ? new LeaseRoster(parts, self) : soleRoster(runId, self);

  try {
    // A first write, so that a full disk or a read-only database stops the start.
    await database.transaction(async (manager) => {
      await manager.insert(WriteMarks, { runId, landed: 0 });
      await roster.renew(manager);
    });
  } catch (error) {
    await database.close();
    throw new StartError(database.explain(error));
  }
  return startStore(parts, roster);
}

function startStore(parts: StoreParts, roster: Roster): Store {
  const { database, limits, trouble } = parts;
  const stalls = new StallDetector(limits.leaseMs * HARMLESS_STALL);
  const recording = new Recording(parts, database.kind === "sqlite" ? () => true : () => !stalls.inDoubt);
  const orphans = new Orphans(parts, roster, recording);
  const watch = new OwnershipWatch(parts, roster, recording, stalls);
  const sweeper = new Sweeper(parts, roster, orphans);
  watch.start();
  sweeper.start();
  if (database instanceof PostgresDatabase) database.on("connectionLost", () => watch.checkNow());

  async function close(): Promise<void> {
    sweeper.stop();
    await recording.stop();
    await watch.stop();
    // If this fails, the lease runs out instead.
    await trouble.read((manager) => roster.leave(manager)).catch(() => undefined);
    await database.close();
  }
  let closing: Promise<void> | undefined;

  return {
    sessions: sessionStore(parts, roster, recording, orphans),
    history: new StoredHistory(parts, () => recording.writer.flush()),
    health: () => ({
      kind: database.kind,
      ok: trouble.problem === undefined,
      ...(trouble.problem !== undefined && { problem: trouble.problem }),
      queuedWrites: recording.writer.queued,
      droppedWrites: recording.writer.dropped,
    }),
    close: () => (closing ??= close()),
  };
}
