import { In, IsNull, Not, type EntityManager, type FindOptionsWhere } from "typeorm";
import type { AdoptedSession } from "../contract.ts";
import { anyOf, forUpdate, insertRows } from "../database/statements.ts";
import { LogEntries, Sessions, type SessionRow } from "../entities.ts";
import { abandonRounds } from "../rounds/saveRounds.ts";
import type { Recording } from "../sessions/Recording.ts";
import { bareRow, closeSessions } from "../sessions/saveBatch.ts";
import type { Tenure } from "../sessions/Tenure.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { Roster } from "./Roster.ts";

const REPLACE_OWNER = "ON CONFLICT (code) DO UPDATE SET run_id = excluded.run_id, tenure = excluded.tenure";
const PAST_SNAPSHOT = `(round_id, seq) IN (SELECT round_id, seq FROM hippo_sessions
  JOIN hippo_log_entries USING (round_id) WHERE code IN (:...codes) AND seq >= log_length)`;

/** The open sessions that no process runs. */
export class Orphans {
  constructor(
    private readonly parts: StoreParts,
    private readonly roster: Roster,
    private readonly recording: Recording,
  ) {}

  /** Without their snapshots. */
  async list(manager: EntityManager): Promise<Pick<SessionRow, "code" | "tenure">[]> {
    const running = [...(await this.roster.running(manager)).keys()];
    const where = [{ runId: IsNull() }, { runId: Not(In(running)) }];
    return manager.find(Sessions, { select: { code: true, tenure: true }, where });
  }

  /** Takes those of these codes that are orphans. One with no snapshot to resume from is closed instead. */
  async adopt(codes: string[], inTime = (task: Promise<void>) => task): Promise<AdoptedSession[]> {
    const taken: (AdoptedSession & { recorder: Tenure })[] = [];
    const transaction = this.parts.database.transaction(async (manager) => {
      const unreadable: string[] = [];
      for (const row of await this.lock(manager, { code: anyOf(manager, codes) })) {
        const snapshot = this.readSnapshot(row);
        if (snapshot === undefined) unreadable.push(row.code);
        else taken.push({ code: row.code, snapshot, recorder: this.recording.begin(row.code) });
      }
      await closeSessions(manager, unreadable);
      if (taken.length > 0)
        await this.takeOver(
          manager,
          taken.map(({ recorder }) => recorder),
        );
    });
    try {
      await inTime(transaction);
    } catch (error) {
      // It may commit all the same. The next check of ownership releases what this process does not hold.
      const disown = () => taken.forEach(({ recorder }) => this.recording.lose(recorder));
      transaction.then(disown, disown);
      throw error;
    }
    for (const { recorder } of taken) recorder.confirm();
    return taken;
  }

  /** Closes those that are still orphans of these tenures, and gives their codes. */
  async close(tenures: string[]): Promise<string[]> {
    return this.parts.database.transaction(async (manager) => {
      const codes = (await this.lock(manager, { tenure: anyOf(manager, tenures) })).map(({ code }) => code);
      await closeSessions(manager, codes);
      return codes;
    });
  }

  /** The roster is read after the locks are held, so that an owner who has just come back keeps its sessions. */
  private async lock(manager: EntityManager, where: FindOptionsWhere<SessionRow>): Promise<SessionRow[]> {
    const rows = await manager.find(Sessions, { where, order: { code: "ASC" }, ...forUpdate(manager) });
    const running = await this.roster.running(manager);
    return rows.filter(({ runId }) => runId === null || !running.has(runId));
  }

  private async takeOver(manager: EntityManager, tenures: Tenure[]): Promise<void> {
    const rows = tenures.map((tenure) => bareRow(this.parts.runId, tenure));
    await insertRows(manager, Sessions, rows, REPLACE_OWNER);

    // Rounds and logs are ahead of a snapshot only if a checkpoint has failed.
    const codes = tenures.map(({ code }) => code);
    await abandonRounds(manager, codes);
    await manager.createQueryBuilder().delete().from(LogEntries).where(PAST_SNAPSHOT, { codes }).execute();
  }

  private readSnapshot({ code, snapshot }: SessionRow): unknown {
    try {
      return snapshot === null ? undefined : JSON.parse(snapshot);
    } catch {
      this.parts.log.error({ sessionId: code }, "The session's snapshot is not JSON, so it is closed");
      return undefined;
    }
  }
}
