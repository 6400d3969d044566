import type { EntityManager } from "typeorm";
import { isBadData } from "../database/failures.ts";

/**
 * Applies every write that the database accepts, in order and within the caller's transaction, by halving
 * around those that it refuses. Gives the result of each part, and why each refused write was refused.
 */
export async function applyAround<Write, Result>(
  manager: EntityManager,
  writes: Write[],
  apply: (writes: Write[]) => Promise<Result>,
): Promise<{ results: Result[]; refusals: unknown[] }> {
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
