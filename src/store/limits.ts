export interface StoreLimits {
  /** The time between batches. With the time that a batch takes, it bounds the play that a crash loses. */
  batchMs: number;
  maxQueuedWrites: number;
  /** How long a process may be silent before others take its sessions. It renews five times as often. */
  leaseMs: number;
  /** How long a session that no process runs stays open. */
  orphanMs: number;
  /** How long a new session waits to hear that its code is free. */
  claimWaitMs: number;
  /** How long a caller waits for an answer from the database. */
  readWaitMs: number;
  /** How long `release` and `close` wait for their writes. */
  lastWriteWaitMs: number;
  /** How long PostgreSQL may take to connect, and to answer each statement. */
  statementMs: number;
}

export const STORE_LIMITS: Readonly<StoreLimits> = {
  batchMs: 600,
  maxQueuedWrites: 50_000,
  leaseMs: 5000,
  orphanMs: 5 * 60_000,
  claimWaitMs: 1000,
  readWaitMs: 2000,
  lastWriteWaitMs: 5000,
  statementMs: 5000,
};

export const RENEWALS_PER_LEASE = 5;
