import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { MoreThan, type EntityManager } from "typeorm";
import { z } from "zod";
import type { LogEntry, RoundDetail, RoundSummary } from "../../protocol/history.ts";
import { LogEntries, Players, Scores, type RoundRow, type ScoreRow } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";

/** A long log is read in pages, and the games step in between. */
const LOG_PAGE = 2000;

const storedOptions = z.looseObject({});
const storedEntry = z.looseObject({ seq: z.number(), at: z.string(), roundMs: z.number(), type: z.string() });
const asOptions = (stored: unknown) => storedOptions.parse(stored);
const asLogEntry = (stored: unknown) => storedEntry.parse(stored);
const UNREADABLE_ENTRY = { seq: 0, at: "", roundMs: 0, type: "unreadable" };

export function summarize(round: RoundRow, scores: ScoreRow[]): RoundSummary {
  const { id, sessionCode, game, mode, finished, startedAt, endedAt } = round;
  const points = Object.fromEntries(scores.map(({ userId, points }) => [userId, points]));
  return { id, sessionId: sessionCode, game, mode, finished, startedAt, endedAt, scores: points };
}

export async function readDetail(
  manager: EntityManager,
  { unreadable }: StoreParts,
  round: RoundRow,
): Promise<RoundDetail> {
  const roundId = round.id;
  const inOrder = { where: { roundId }, order: { position: "ASC" } } as const;
  const players = await manager.find(Players, inOrder);
  return {
    ...summarize(round, await manager.find(Scores, inOrder)),
    seed: round.seed,
    options: unreadable.parse(round.options, asOptions, { roundId, part: "options" }).value ?? {},
    players: players.map(({ userId, role, color, bot }) => ({ userId, role, color, bot })),
  };
}

export async function readLog(
  manager: EntityManager,
  { unreadable }: StoreParts,
  roundId: string,
): Promise<LogEntry[]> {
  const entries: LogEntry[] = [];
  for await (const { seq, entry } of storedLog(manager, roundId)) {
    const { value = UNREADABLE_ENTRY } = unreadable.parse(entry, asLogEntry, { roundId, part: "log" });
    entries.push({ ...value, seq });
  }
  return entries;
}

/** A round's log entries in order, each as the JSON that is stored. */
export async function* storedLog(manager: EntityManager, roundId: string) {
  for (let after = -1; ;) {
    const page = await manager
      .createQueryBuilder(LogEntries, "log")
      .select("log.seq", "seq")
      .addSelect("log.entry", "entry")
      .where({ roundId, seq: MoreThan(after) })
      .orderBy("log.seq")
      .limit(LOG_PAGE)
      .getRawMany<{ seq: number; entry: string }>();
    yield* page;
    const last = page[LOG_PAGE - 1];
    if (!last) return;
    after = last.seq;
    await yieldToEventLoop();
  }
}
