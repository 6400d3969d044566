import type { EntityManager } from "typeorm";
import { anyOf, forUpdate } from "../database/statements.ts";
import { Sessions } from "../entities.ts";

/** The leases that the database has for this process, or for some of its codes. A lock needs a transaction. */
export async function storedLeaseIds(
  manager: EntityManager,
  runId: string,
  { codes, lock }: { codes?: string[]; lock: boolean },
): Promise<Set<string>> {
  const rows = await manager
    .createQueryBuilder(Sessions, "session")
    // Rows are locked in one order everywhere, so that two processes cannot deadlock.
    .setFindOptions({ order: { code: "ASC" }, ...(lock && forUpdate(manager)) })
    .select("session.leaseId", "id")
    .where({ runId, ...(codes && { code: anyOf(manager, codes) }) })
    .getRawMany<{ id: string }>();
  return new Set(rows.map(({ id }) => id));
}
