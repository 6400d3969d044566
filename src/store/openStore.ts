import { randomBytes, randomUUID } from "node:crypto";
import type { Logger } from "pino";
import type { GameHistories } from "../protocol/history.ts";
import { StartError } from "../StartError.ts";
import type { AccountStore } from "./accounts/contract.ts";
import { StoredAccounts } from "./accounts/StoredAccounts.ts";
import { StoredClasses } from "./classes/StoredClasses.ts";
import type { ProcessRecord, Store } from "./contract.ts";
import { PostgresDatabase } from "./database/postgres.ts";
import { openSqlite } from "./database/sqlite.ts";
import { WriteMarks } from "./entities.ts";
import { Expiry } from "./Expiry.ts";
import { STORE_LIMITS, type StoreLimits } from "./limits.ts";
import { PostgresRegistry } from "./ownership/PostgresRegistry.ts";
import { OrphanedSessions } from "./ownership/OrphanedSessions.ts";
import { OwnershipWatch } from "./ownership/OwnershipWatch.ts";
import { singleProcessRegistry, type ProcessRegistry } from "./ownership/ProcessRegistry.ts";
import { StallDetector } from "./ownership/StallDetector.ts";
import { Sweeper } from "./ownership/Sweeper.ts";
import { StoredPictures } from "./pictures/StoredPictures.ts";
import { StoredHistory } from "./rounds/StoredHistory.ts";
import { HeldSessions } from "./sessions/HeldSessions.ts";
import { sessionStore } from "./sessions/sessionStore.ts";
import type { StoreParts } from "./StoreParts.ts";
import { DatabaseHealth } from "./DatabaseHealth.ts";
import { UnreadableRows } from "./UnreadableRows.ts";

/** A process that stalls for less than this share of `leaseMs` is sure to renew in time, so it need not check. */
const HARMLESS_STALL = 0.4;

export interface StoreOptions {
  dataDir: string;
  databaseUrl?: string;
  log: Logger;
  process: Omit<ProcessRecord, "peerKey">;
  games: GameHistories;
  /** Throws the reason if no room could go on from this snapshot. Such a session is never adopted or closed. */
  checkSnapshot: (snapshot: unknown) => void;
  /** Rounds that ended longer ago are deleted. */
  keepDays?: number;
  limits?: Partial<StoreLimits>;
}

type OpenStore = Store & { accounts: AccountStore };

/** Opens PostgreSQL if there is a URL, and otherwise SQLite. Throws `StartError`. */
export async function openStore(options: StoreOptions): Promise<OpenStore> {
  const { dataDir, databaseUrl, games, log } = options;
  const limits = { ...STORE_LIMITS, ...options.limits };
  const runId = randomUUID();
  const database = databaseUrl
    ? await PostgresDatabase.open(databaseUrl, runId, limits)
    : await openSqlite(dataDir);
  const health = new DatabaseHealth(database, limits.readWaitMs, log);
  const parts = { database, runId, limits, health, games, unreadable: new UnreadableRows(log), log };
  const self = { ...options.process, peerKey: randomBytes(32).toString("base64url") };
  const registry =
    database.kind === "postgres" ? new PostgresRegistry(parts, self) : singleProcessRegistry(runId, self);

  try {
    // A first write, so that a full disk or a read-only database stops the start.
    await database.transaction(async (manager) => {
      await manager.insert(WriteMarks, { runId, landed: 0 });
      await registry.renew(manager);
    });
  } catch (error) {
    await database.close();
    throw new StartError(database.explain(error));
  }
  return startStore(parts, registry, options);
}

function startStore(
  parts: StoreParts,
  registry: ProcessRegistry,
  { checkSnapshot, keepDays }: StoreOptions,
): OpenStore {
  const { database, limits, health } = parts;
  const stalls = new StallDetector(limits.leaseMs * HARMLESS_STALL);
  const held = new HeldSessions(parts, database.kind === "sqlite" ? () => true : () => !stalls.needsCheck);
  const orphans = new OrphanedSessions(parts, registry, held, checkSnapshot);
  const watch = new OwnershipWatch(parts, registry, held, stalls);
  const sweeper = new Sweeper(parts, registry, orphans);
  const accounts = new StoredAccounts(parts);
  const expiry = new Expiry(parts, keepDays);
  watch.start();
  sweeper.start();
  expiry.start();
  if (database instanceof PostgresDatabase) database.on("connectionLost", () => watch.checkNow());

  async function close(): Promise<void> {
    sweeper.stop();
    await Promise.all([expiry.stop(), held.stop(), accounts.close()]);
    await watch.stop();
    // If this fails, the lease runs out instead.
    await health.read((manager) => registry.leave(manager)).catch(() => undefined);
    await database.close();
  }
  let closing: Promise<void> | undefined;

  return {
    sessions: sessionStore(parts, registry, held, orphans),
    history: new StoredHistory(parts, () => held.writer.flush()),
    accounts,
    classes: new StoredClasses(parts, held.writer),
    pictures: new StoredPictures(parts),
    health: () => ({
      kind: database.kind,
      ok: health.problem === undefined,
      ...(health.problem !== undefined && { problem: health.problem }),
      queuedWrites: held.writer.queued,
      droppedWrites: held.writer.dropped,
    }),
    close: () => (closing ??= close()),
  };
}
