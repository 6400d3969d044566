import type { EntityManager } from "typeorm";
import { isPostgres } from "../database/statements.ts";

interface Choice {
  /** Without it, all of this process's sessions. */
  codes?: string[];
  /** Holds the rows until the transaction ends. */
  lock: boolean;
}

/** The ids of the leases that the database has for this process. Plain SQL, since it is asked about three times a second. */
export async function storedLeaseIds(
  manager: EntityManager,
  runId: string,
  { codes, lock }: Choice,
): Promise<Set<string>> {
  const held = "SELECT tenure AS id FROM hippo_sessions WHERE run_id =";
  const rows = await (isPostgres(manager)
    ? manager.query<{ id: string }[]>(
        // In one order everywhere, so that two processes cannot deadlock.
        `${held} $1 AND ($2::text[] IS NULL OR code = ANY($2)) ORDER BY code ${lock ? "FOR UPDATE" : ""}`,
        [runId, codes ?? null],
      )
    : manager.query<{ id: string }[]>(
        codes ? `${held} ? AND code IN (SELECT value FROM json_each(?))` : `${held} ?`,
        codes ? [runId, JSON.stringify(codes)] : [runId],
      ));
  return new Set(rows.map(({ id }) => id));
}
