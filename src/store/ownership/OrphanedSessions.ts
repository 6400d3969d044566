import { In, IsNull, Not, type EntityManager, type FindOptionsWhere } from "typeorm";
import { Refusal } from "../../protocol/errors.ts";
import type { AdoptedSession } from "../contract.ts";
import { anyOf, forUpdate, insertRows } from "../database/statements.ts";
import { LogEntries, Sessions, type SessionRow } from "../entities.ts";
import { abandonRounds } from "../rounds/saveRounds.ts";
import type { HeldSessions } from "../sessions/HeldSessions.ts";
import { closeSessions, emptySessionRow } from "../sessions/saveBatch.ts";
import type { SessionLease } from "../sessions/SessionLease.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { ProcessRegistry } from "./ProcessRegistry.ts";

const REPLACE_OWNER = "ON CONFLICT (code) DO UPDATE SET run_id = excluded.run_id, tenure = excluded.tenure";
const PAST_SNAPSHOT = `(round_id, seq) IN (SELECT round_id, seq FROM hippo_sessions
  JOIN hippo_log_entries USING (round_id) WHERE code IN (:...codes) AND seq >= log_length)`;

/** The open sessions that no process runs. One whose snapshot cannot be read is never changed. */
export class OrphanedSessions {
  constructor(
    private readonly parts: StoreParts,
    private readonly registry: ProcessRegistry,
    private readonly held: HeldSessions,
    private readonly checkSnapshot: (snapshot: unknown) => void,
  ) {}

  async list(manager: EntityManager): Promise<Pick<SessionRow, "code" | "leaseId">[]> {
    const running = [...(await this.registry.running(manager)).keys()];
    const where = [{ runId: IsNull() }, { runId: Not(In(running)) }];
    return manager.find(Sessions, { select: { code: true, leaseId: true }, where });
  }

  /**
   * Takes those of these codes that are orphans, and gives a refusal for each that cannot be read.
   * One that has no snapshot at all is closed, as there is nothing to go on from.
   */
  async adopt(codes: string[], withTimeout = (task: Promise<void>) => task) {
    const adopted: (AdoptedSession & { recorder: SessionLease })[] = [];
    const refusals: Refusal[] = [];
    const transaction = this.parts.database.transaction(async (manager) => {
      const empty: string[] = [];
      for (const row of await this.lock(manager, { code: anyOf(manager, codes) })) {
        const { code, game } = row;
        const snapshot = this.snapshotOf(row);
        if (snapshot === undefined) empty.push(code);
        else if (snapshot instanceof Refusal) refusals.push(snapshot);
        else adopted.push({ code, game, snapshot, recorder: this.held.begin(code, game) });
      }
      await closeSessions(manager, empty);
      const leases = adopted.map(({ recorder }) => recorder);
      if (leases.length > 0) await this.takeOver(manager, leases);
    });
    try {
      await withTimeout(transaction);
    } catch (error) {
      // The transaction may commit all the same. `OwnershipWatch` then releases the rows that have no lease here.
      const dropLeases = () => adopted.forEach(({ recorder }) => this.held.lose(recorder));
      transaction.then(dropLeases, dropLeases);
      throw error;
    }
    for (const { recorder } of adopted) recorder.confirm();
    return { adopted, refusals };
  }

  /** Closes the orphans that nobody has adopted since they had these leases, and gives their codes. */
  async close(leaseIds: string[]): Promise<string[]> {
    return this.parts.database.transaction(async (manager) => {
      const rows = await this.lock(manager, { leaseId: anyOf(manager, leaseIds) });
      const codes = rows.filter((row) => !(this.snapshotOf(row) instanceof Refusal)).map(({ code }) => code);
      await closeSessions(manager, codes);
      return codes;
    });
  }

  /** The registry is read after the locks are held, so that an owner who has just come back keeps its sessions. */
  private async lock(manager: EntityManager, where: FindOptionsWhere<SessionRow>): Promise<SessionRow[]> {
    const rows = await manager.find(Sessions, { where, order: { code: "ASC" }, ...forUpdate(manager) });
    const running = await this.registry.running(manager);
    return rows.filter(({ runId }) => runId === null || !running.has(runId));
  }

  private async takeOver(manager: EntityManager, leases: SessionLease[]): Promise<void> {
    const rows = leases.map((lease) => emptySessionRow(this.parts.runId, lease));
    await insertRows(manager, Sessions, rows, REPLACE_OWNER);

    // Rounds and logs are ahead of a snapshot only if a checkpoint has failed.
    const codes = leases.map(({ code }) => code);
    await abandonRounds(manager, codes);
    await manager.createQueryBuilder().delete().from(LogEntries).where(PAST_SNAPSHOT, { codes }).execute();
  }

  /** Gives nothing if the row has no snapshot, and a `Refusal` if its snapshot cannot be read. */
  private snapshotOf({ code, snapshot }: SessionRow): unknown {
    if (snapshot === null) return undefined;
    const checked = (stored: unknown) => {
      this.checkSnapshot(stored);
      return stored;
    };
    const { value, reason } = this.parts.unreadable.parse(snapshot, checked, { sessionId: code });
    if (reason === undefined) return value;
    return new Refusal("SERVER_ERROR", `Session ${code} is kept, but this server cannot read it (${reason})`);
  }
}
