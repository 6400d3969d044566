import { In, IsNull, Not, type EntityManager } from "typeorm";
import type { LogEntry, RoundDetail, RoundSummary, ScoreRecord } from "../../protocol/history.ts";
import type { History } from "../contract.ts";
import type { Work } from "../database/Database.ts";
import { Rounds, Scores, type RoundRow, type ScoreRow } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";
import { readDetail, readLog, summarize } from "./readRound.ts";
import { hostKeysOf } from "./saveRounds.ts";
import { readTotals } from "./totals.ts";

const NEWEST_FIRST = { endedAt: "DESC", id: "DESC" } as const;
const SCORE_ORDER = {
  top: { points: "DESC", endedAt: "DESC" },
  recent: { endedAt: "DESC", points: "DESC" },
} as const;

const byPoints = (a: ScoreRow, b: ScoreRow) => b.points - a.points;
const byTime = (a: ScoreRow, b: ScoreRow) => Date.parse(b.endedAt) - Date.parse(a.endedAt);
const highestFirst = (a: ScoreRow, b: ScoreRow) => byPoints(a, b) || byTime(a, b);
const latestFirst = (a: ScoreRow, b: ScoreRow) => byTime(a, b) || byPoints(a, b);

/** PostgreSQL fails on a NUL in a query. No stored text has a control character, so another one also finds nothing. */
const searchable = (text: string) => text.replaceAll("\0", "\x01");

export class StoredHistory implements History {
  constructor(
    private readonly parts: StoreParts,
    /** Commits what this process has queued, and says whether it could. */
    private readonly flush: () => Promise<boolean>,
  ) {}

  rounds(query: Parameters<History["rounds"]>[0]): Promise<RoundSummary[]> {
    const { game, sessionId, classKey, finished = true, limit, offset } = query;
    return this.readCommitted(async (manager) => {
      // Only the ids are read first, so that a deep page skips its rounds in the index and never in the table.
      const page = await manager.find(Rounds, {
        select: { id: true },
        where: {
          finished,
          ...(game !== undefined && { game }),
          ...(classKey !== undefined && { classKey }),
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
      return round ? readDetail(manager, this.parts, round) : undefined;
    });
  }

  isHostOf(id: string, hostKey: string): Promise<boolean> {
    return this.readLatest(async (manager) => {
      const round = await findRound(manager, id);
      return round !== null && [round.classKey, ...hostKeysOf(round)].includes(hostKey);
    });
  }

  events(id: string): Promise<LogEntry[]> {
    return this.readLatest((manager) => readLog(manager, this.parts, searchable(id)));
  }

  async deleteRound(id: string): Promise<"deleted" | "missing" | "running"> {
    const outcome = await this.readCommitted(async (manager) => {
      const round = await findRound(manager, id);
      if (!round) return "missing";
      if (round.endedAt === null) return "running";
      await manager.delete(Rounds, { id });
      return "deleted";
    });
    if (outcome === "deleted") await this.parts.database.eraseDeleted();
    return outcome;
  }

  scores({ game, order, limit, userId }: Parameters<History["scores"]>[0]): Promise<ScoreRecord[]> {
    return this.readCommitted(async (manager) => {
      // Each index of scores is by game, so a list of all games is merged from each game's own.
      const found: ScoreRow[] = [];
      for (const name of game === undefined ? Object.keys(this.parts.games) : [game]) {
        const where = {
          game: name,
          ranked: true,
          ...(userId !== undefined && { userId: searchable(userId) }),
        };
        found.push(...(await manager.find(Scores, { where, order: SCORE_ORDER[order], take: limit })));
      }
      const scores = found.sort(order === "top" ? highestFirst : latestFirst).slice(0, limit);
      const rounds = await manager.findBy(Rounds, { id: In(scores.map(({ roundId }) => roundId)) });
      const roundsById = new Map(rounds.map((round) => [round.id, round]));
      return scores.flatMap(({ roundId, game, userId, points, endedAt }) => {
        const round = roundsById.get(roundId);
        return round
          ? { roundId, sessionId: round.sessionCode, game, userId, points, mode: round.mode, endedAt }
          : [];
      });
    });
  }

  totals(game: string): Promise<Record<string, unknown>> {
    return this.readCommitted((manager) => readTotals(manager, this.parts.games[game]?.totals));
  }

  /** Reads what has been committed. It still answers when only writing fails, as on a full disk. */
  private readCommitted<T>(work: Work<T>): Promise<T> {
    return this.parts.health.failFast(async () => {
      await this.flush();
      return this.parts.database.run(work);
    });
  }

  /** Fails if the queue cannot be written, rather than give a round with its end missing. */
  private readLatest<T>(work: Work<T>): Promise<T> {
    return this.parts.health.failFast(async () => {
      if (!(await this.flush())) throw new Error("the latest writes have not landed");
      return this.parts.database.run(work);
    });
  }
}

function findRound(manager: EntityManager, id: string): Promise<RoundRow | null> {
  return manager.findOneBy(Rounds, { id: searchable(id) });
}
