import type { EntityManager } from "typeorm";
import { isBadData } from "../database/failures.ts";

/** The result of each part that was applied, and why each refused write was refused. */
interface Applied<Result> {
  results: Result[];
  refusals: unknown[];
}

/** Applies all writes or none. It needs no savepoint, which on SQLite would copy every changed page. */
export async function applyAll<Write, Result>(
  writes: Write[],
  apply: (writes: Write[]) => Promise<Result>,
): Promise<Applied<Result>> {
  return { results: [await apply(writes)], refusals: [] };
}

/**
 * Applies every write that the database accepts, in order and within the caller's transaction, by halving
 * around those that it refuses.
 */
export async function applySkippingRefused<Write, Result>(
  writes: Write[],
  apply: (writes: Write[]) => Promise<Result>,
  manager: EntityManager,
): Promise<Applied<Result>> {
  const results: Result[] = [];
  const refusals: unknown[] = [];

  async function attempt(part: Write[]): Promise<void> {
    await manager.query("SAVEPOINT part");
    try {
      results.push(await apply(part));
    } catch (error) {
      if (!isBadData(error)) throw error;
      await manager.query("ROLLBACK TO SAVEPOINT part");
      if (part.length <= 1) {
        refusals.push(error);
      } else {
        await attempt(part.slice(0, part.length >> 1));
        await attempt(part.slice(part.length >> 1));
      }
    }
    await manager.query("RELEASE SAVEPOINT part");
  }

  await attempt(writes);
  return { results, refusals };
}
