import { MoreThan, type EntityManager } from "typeorm";
import { z } from "zod";
import type { LogEntry, RoundDetail, RoundSummary } from "../../protocol/history.ts";
import { mapInSlices } from "../../slices.ts";
import { LogEntries, Players, Scores, type RoundRow, type ScoreRow } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";

/** A long log is read in pages, and the games step in between. */
const LOG_PAGE = 500;

interface StoredEntry {
  seq: number;
  entry: string;
}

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
  return mapInSlices(await storedLog(manager, roundId), ({ seq, entry }) => {
    const { value = UNREADABLE_ENTRY } = unreadable.parse(entry, asLogEntry, { roundId, part: "log" });
    return { ...value, seq };
  });
}

/** A round's log entries in order, each as the JSON that is stored. */
export async function storedLog(manager: EntityManager, roundId: string): Promise<StoredEntry[]> {
  const entries: StoredEntry[] = [];
  for (;;) {
    const page = await manager
      .createQueryBuilder(LogEntries, "log")
      .select("log.seq", "seq")
      .addSelect("log.entry", "entry")
      .where({ roundId, seq: MoreThan(entries.at(-1)?.seq ?? -1) })
      .orderBy("log.seq")
      .limit(LOG_PAGE)
      .getRawMany<StoredEntry>();
    entries.push(...page);
    if (page.length < LOG_PAGE) return entries;
  }
}
