import { setImmediate as nextTurn } from "node:timers/promises";
import { In, IsNull, MoreThan, Not, type EntityManager } from "typeorm";
import type {
  LogEntry,
  RoundDetail,
  RoundOptions,
  RoundSummary,
  ScoreRecord,
  Totals,
} from "../../protocol/history.ts";
import type { History } from "../contract.ts";
import type { Work } from "../database/Database.ts";
import { LogEntries, Players, Rounds, Scores, type RoundRow, type ScoreRow } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import { readTotals } from "./totals.ts";

/** A long log is read in pages, and the games step in between. */
const LOG_PAGE = 2000;
const NEWEST_FIRST = { endedAt: "DESC", id: "DESC" } as const;
const SCORE_ORDER = {
  top: { points: "DESC", endedAt: "DESC" },
  recent: { endedAt: "DESC", points: "DESC" },
} as const;

/** PostgreSQL fails on a NUL in a query. Nothing stored has a control character, so any other finds as little. */
const searchable = (text: string) => text.replaceAll("\0", "\x01");

export class StoredHistory implements History {
  constructor(
    private readonly parts: StoreParts,
    /** Lands what this process has queued, and says whether it could. */
    private readonly flush: () => Promise<boolean>,
  ) {}

  rounds(query: Parameters<History["rounds"]>[0]): Promise<RoundSummary[]> {
    const { sessionId, finished = true, limit, offset } = query;
    return this.readLanded(async (manager) => {
      // Ids first: a deep page then skips along the index alone.
      const page = await manager.find(Rounds, {
        select: { id: true },
        where: {
          finished,
          ...(!finished && { endedAt: Not(IsNull()) }),
          ...(sessionId !== undefined && { sessionCode: searchable(sessionId) }),
        },
        order: NEWEST_FIRST,
        skip: offset,
        take: limit,
      });
      const ids = In(page.map(({ id }) => id));
      const rounds = await manager.find(Rounds, { where: { id: ids }, order: NEWEST_FIRST });
      const scores = await manager.find(Scores, { where: { roundId: ids }, order: { position: "ASC" } });
      const scoresByRound = Map.groupBy(scores, ({ roundId }) => roundId);
      return rounds.map((round) => summarize(round, scoresByRound.get(round.id) ?? []));
    });
  }

  round(id: string): Promise<RoundDetail | undefined> {
    return this.readLatest(async (manager) => {
      const round = await findRound(manager, id);
      if (!round) return undefined;
      const inOrder = { where: { roundId: id }, order: { position: "ASC" } } as const;
      const players = await manager.find(Players, inOrder);
      return {
        ...summarize(round, await manager.find(Scores, inOrder)),
        seed: round.seed,
        options: JSON.parse(round.options) as RoundOptions,
        players: players.map(({ userId, role, color, bot }) => ({ userId, role, color, bot })),
      };
    });
  }

  isHostOf(id: string, hostKey: string): Promise<boolean> {
    return this.readLatest(async (manager) => (await findRound(manager, id))?.hostKey === hostKey);
  }

  events(id: string): Promise<LogEntry[]> {
    return this.readLatest(async (manager) => {
      const entries: LogEntry[] = [];
      for (;;) {
        const page = await manager
          .createQueryBuilder(LogEntries, "log")
          .select("log.entry", "entry")
          .where({ roundId: searchable(id), seq: MoreThan(entries.at(-1)?.seq ?? -1) })
          .orderBy("log.seq")
          .limit(LOG_PAGE)
          .getRawMany<{ entry: string }>();
        entries.push(...page.map(({ entry }) => JSON.parse(entry) as LogEntry));
        if (page.length < LOG_PAGE) return entries;
        await nextTurn();
      }
    });
  }

  async deleteRound(id: string): Promise<"deleted" | "missing" | "running"> {
    const outcome = await this.readLanded(async (manager) => {
      const round = await findRound(manager, id);
      if (!round) return "missing";
      if (round.endedAt === null) return "running";
      await manager.delete(Rounds, { id });
      return "deleted";
    });
    if (outcome === "deleted") await this.parts.database.eraseDeleted();
    return outcome;
  }

  scores({ order, limit, userId }: Parameters<History["scores"]>[0]): Promise<ScoreRecord[]> {
    return this.readLanded(async (manager) => {
      const scores = await manager.find(Scores, {
        where: { ranked: true, ...(userId !== undefined && { userId: searchable(userId) }) },
        order: SCORE_ORDER[order],
        take: limit,
      });
      const rounds = await manager.findBy(Rounds, { id: In(scores.map(({ roundId }) => roundId)) });
      const roundsById = new Map(rounds.map((round) => [round.id, round]));
      return scores.flatMap(({ roundId, userId, points, endedAt }) => {
        const round = roundsById.get(roundId);
        return round
          ? { roundId, sessionId: round.sessionCode, userId, points, mode: round.mode, endedAt }
          : [];
      });
    });
  }

  totals(): Promise<Totals> {
    return this.readLanded(readTotals);
  }

  /** Still answers when only writing fails, as on a full disk. */
  private readLanded<T>(work: Work<T>): Promise<T> {
    return this.parts.trouble.promptly(async () => {
      await this.flush();
      return this.parts.database.run(work);
    });
  }

  /** Fails rather than give a round with its end missing. */
  private readLatest<T>(work: Work<T>): Promise<T> {
    return this.parts.trouble.promptly(async () => {
      if (!(await this.flush())) throw new Error("the latest writes have not landed");
      return this.parts.database.run(work);
    });
  }
}

function findRound(manager: EntityManager, id: string): Promise<RoundRow | null> {
  return manager.findOneBy(Rounds, { id: searchable(id) });
}

function summarize(round: RoundRow, scores: ScoreRow[]): RoundSummary {
  const { id, sessionCode, mode, finished, startedAt, endedAt } = round;
  const points = Object.fromEntries(scores.map(({ userId, points }) => [userId, points]));
  return { id, sessionId: sessionCode, mode, finished, startedAt, endedAt, scores: points };
}
