import type { EntityManager } from "typeorm";
import type { PlayerSummary, RoundDetail } from "../../protocol/history.ts";
import { insertRows } from "../database/statements.ts";
import { Progress, type RoundRow } from "../entities.ts";
import { readDetail, readLog } from "../rounds/readRound.ts";
import type { StoreParts } from "../StoreParts.ts";

/** Keeps what each person did in a class's finished round, so that their progress never needs the logs. */
export async function saveProgress(manager: EntityManager, parts: StoreParts, row: RoundRow): Promise<void> {
  const { id: roundId, classKey, endedAt, game, mode } = row;
  if (classKey === null || endedAt === null) return;
  const round = await readDetail(manager, parts, row);
  const summaries = await summariesOf(manager, parts, round);
  const scores = new Map(Object.entries(round.scores));
  const rows = round.players
    .filter(({ bot }) => !bot)
    .flatMap(({ userId, role }) => {
      const own = summaries.filter((summary) => summary.userId === userId);
      return own.length > 0 ? own : [{ userId, role }];
    })
    .map(({ userId, ...figures }, position) => {
      const summary = JSON.stringify({ game, mode, points: scores.get(userId), ...figures });
      return { roundId, position, classKey, userId, endedAt, summary };
    });
  await insertRows(manager, Progress, rows);
}

/** A fault in a game's summary must not cost the round. */
async function summariesOf(
  manager: EntityManager,
  parts: StoreParts,
  round: RoundDetail,
): Promise<PlayerSummary[]> {
  const history = parts.games[round.game];
  if (!history?.summarize) return [];
  const log = await readLog(manager, parts, round.id);
  try {
    return history.summarize(round, log);
  } catch (err) {
    parts.log.error({ err, roundId: round.id }, "A round's summary failed, so progress has only its points");
    return [];
  }
}
