import { Not } from "typeorm";
import { z } from "zod";
import type { ChildProgress, ClassChild, ProgressRound } from "../../protocol/history.ts";
import { mapInSlices } from "../../slices.ts";
import type { Classes } from "../contract.ts";
import type { Work } from "../database/Database.ts";
import { insertRows } from "../database/statements.ts";
import { ClassLinks, Progress, Sessions } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import { eraseFromRounds, sessionsToErase } from "./erasing.ts";

const SET_AGAIN = `ON CONFLICT (link_key) DO UPDATE SET replaced = excluded.replaced, set_at = excluded.set_at
  WHERE hippo_class_links.class_key = excluded.class_key RETURNING link_key`;

const storedSummary = z.looseObject({ game: z.string(), mode: z.string(), role: z.string() });
const asSummary = (stored: unknown) => storedSummary.parse(stored);

export class StoredClasses implements Classes {
  constructor(
    private readonly parts: StoreParts,
    /** `flush` commits what this process has queued, and `writeEverything` its sessions' changes too. */
    private readonly writer: Record<"flush" | "writeEverything", () => Promise<boolean>>,
  ) {}

  async children(classKey: string): Promise<ClassChild[]> {
    const rows = await this.read((manager) =>
      manager
        .createQueryBuilder(Progress, "progress")
        .select("progress.userId", "userId")
        .addSelect("CAST(COUNT(DISTINCT progress.roundId) AS integer)", "rounds")
        .addSelect("MAX(progress.endedAt)", "lastPlayedAt")
        .where({ classKey })
        .groupBy("progress.userId")
        .getRawMany<ClassChild>(),
    );
    // Sorted here, as the two databases order text differently.
    return rows.sort((a, b) => a.userId.localeCompare(b.userId, "en"));
  }

  async progress(classKey: string, userId: string): Promise<ChildProgress | undefined> {
    const rows = await this.read((manager) =>
      manager
        .createQueryBuilder(Progress, "progress")
        .select("progress.roundId", "id")
        .addSelect("progress.endedAt", "endedAt")
        .addSelect("progress.summary", "summary")
        .where({ classKey, userId })
        .orderBy({ "progress.endedAt": "ASC", "progress.roundId": "ASC" })
        .getRawMany<{ id: string; endedAt: string; summary: string }>(),
    );
    if (rows.length === 0) return undefined;
    const rounds: ProgressRound[] = [];
    const words = new Map<string, number>();
    await mapInSlices(rows, ({ id, endedAt, summary }) => {
      const { value } = this.parts.unreadable.parse(summary, asSummary, { roundId: id, part: "progress" });
      if (!value) return;
      const round: ProgressRound = { id, endedAt, ...value };
      rounds.push(round);
      for (const [word, times] of Object.entries(round.words ?? {}))
        words.set(word, times + (words.get(word) ?? 0));
    });
    return { userId, words: Object.fromEntries(words), rounds };
  }

  setLink(classKey: string, linkKey: string): Promise<boolean> {
    const { database, health } = this.parts;
    const row = { linkKey, classKey, replaced: false, setAt: new Date().toISOString() };
    return health.failFast(() =>
      database.transaction(async (manager) => {
        if ((await insertRows(manager, ClassLinks, [row], SET_AGAIN)).length === 0) return false;
        await manager.update(ClassLinks, { classKey, linkKey: Not(linkKey) }, { replaced: true });
        return true;
      }),
    );
  }

  /** Waiting devices ask again and again, so this forces no batch. */
  followLink(linkKey: string): Promise<string | null | undefined> {
    return this.parts.health.read(async (manager) => {
      const link = await manager.findOneBy(ClassLinks, { linkKey, replaced: false });
      if (!link) return undefined;
      const [newest] = await manager.find(Sessions, {
        select: { code: true },
        where: { classKey: link.classKey },
        order: { openedAt: "DESC" },
        take: 1,
      });
      return newest?.code ?? null;
    });
  }

  async eraseChild(...[child, eraseFromSession]: Parameters<Classes["eraseChild"]>): Promise<string[]> {
    const { database, health } = this.parts;
    // The sessions go first, and all that they have queued, so that nothing brings the name back afterwards.
    await this.saveSessions();
    const codes = await health.read((manager) => sessionsToErase(manager, child));
    const failed: string[] = [];
    for (const code of codes) await eraseFromSession(code, child.userId).catch(() => failed.push(code));
    await this.saveSessions();
    const rounds = await eraseFromRounds(this.parts, child);
    // A key that was never used must not be able to make the database rewrite itself.
    if (child.classKey === undefined || codes.length + rounds > 0) await database.eraseDeleted({ now: true });
    return failed;
  }

  private saveSessions(): Promise<void> {
    return this.parts.health.failFast(async () => {
      if (!(await this.writer.writeEverything())) throw new Error("the latest writes have not landed");
    });
  }

  private read<T>(work: Work<T>): Promise<T> {
    return this.parts.health.failFast(async () => {
      await this.writer.flush();
      return this.parts.database.run(work);
    });
  }
}
