import { In, MoreThan, type EntityManager } from "typeorm";
import { mapInSlices } from "../../slices.ts";
import { forUpdate, insertRows, isPostgres } from "../database/statements.ts";
import { LogEntries, Players, Progress, Rounds, Scores, Sessions } from "../entities.ts";
import { readLog, storedLog } from "../rounds/readRound.ts";
import type { StoreParts } from "../StoreParts.ts";
import { asInJson, NameEraser } from "./NameEraser.ts";

/** Without a class key, the child of this name in any class or none. */
interface Child {
  userId: string;
  classKey?: string;
}

/** Searching this many rounds' logs takes a few milliseconds, and then a batch may be saved. */
const ROUNDS_AT_ONCE = 40;

/** All of a class's open sessions or, without a class, those whose snapshot holds the name. */
export async function sessionsToErase(
  manager: EntityManager,
  { userId, classKey }: Child,
): Promise<string[]> {
  const rows = await manager
    .createQueryBuilder(Sessions, "session")
    .select("session.code", "code")
    .where(classKey === undefined ? holdsName(manager, "snapshot") : { classKey })
    .setParameter("text", asInJson(userId))
    .getRawMany<{ code: string }>();
  return rows.map(({ code }) => code);
}

/** Searches every round, as anybody's line may name a child who did not play in it. Gives how many there were. */
export async function eraseFromRounds(parts: StoreParts, child: Child): Promise<number> {
  const { database, health } = parts;
  const { userId, classKey } = child;
  let searched = 0;
  for (let after = ""; ;) {
    const where = { id: MoreThan(after), ...(classKey !== undefined && { classKey }) };
    const page = await health.read((manager) =>
      manager.find(Rounds, { select: { id: true }, where, order: { id: "ASC" }, take: ROUNDS_AT_ONCE }),
    );
    const last = page.at(-1);
    if (!last) return searched;
    const ids = page.map(({ id }) => id);
    for (const { id } of await health.read((manager) => roundsNaming(manager, ids, userId))) {
      await health.failFast(() =>
        database.transaction((manager) => eraseFromRound(manager, parts, id, userId)),
      );
    }
    searched += page.length;
    after = last.id;
  }
}

/** SQL for whether a column holds the parameter `text`. `LIKE` would take % and _ in a name for wildcards. */
function holdsName(manager: EntityManager, column: string): string {
  return `${isPostgres(manager) ? "strpos" : "instr"}(${column}, :text) > 0`;
}

function roundsNaming(manager: EntityManager, ids: string[], userId: string) {
  const anyRow = (table: string, condition: string) =>
    `EXISTS (SELECT 1 FROM ${table} WHERE round_id = id AND ${condition})`;
  const places = [
    anyRow("hippo_players", "user_id = :userId"),
    anyRow("hippo_scores", "user_id = :userId"),
    holdsName(manager, "options"),
    anyRow("hippo_log_entries", holdsName(manager, "entry")),
  ];
  return manager
    .createQueryBuilder(Rounds, "round")
    .select("round.id", "id")
    .where({ id: In(ids) })
    .andWhere(`(${places.join(" OR ")})`, { userId, text: asInJson(userId) })
    .getRawMany<{ id: string }>();
}

async function eraseFromRound(
  manager: EntityManager,
  parts: StoreParts,
  roundId: string,
  userId: string,
): Promise<void> {
  const [round] = await manager.find(Rounds, { where: { id: roundId }, ...forUpdate(manager) });
  if (!round) return;
  const people = [
    ...(await manager.findBy(Players, { roundId })),
    ...(await readLog(manager, parts, roundId)),
  ];
  const names = people.flatMap((person) => person.userId ?? []);
  const eraser = new NameEraser(userId, names, parts.games[round.game]?.idFields ?? []);

  for (const table of [Players, Scores, Progress]) await manager.delete(table, { roundId, userId });
  const options = eraser.fromJson(round.options);
  if (options !== round.options) await manager.update(Rounds, { id: roundId }, { options });
  const entries = await mapInSlices(await storedLog(manager, roundId), ({ seq, entry }) => {
    const erased = eraser.fromJson(entry);
    return erased === entry ? [] : { roundId, seq, entry: erased };
  });
  await insertRows(
    manager,
    LogEntries,
    entries.flat(),
    "ON CONFLICT (round_id, seq) DO UPDATE SET entry = excluded.entry",
  );
  // A summary's words come from the log. A name that was in no label there is a built-in word's id here.
  if (!eraser.hasReplacedText) return;
  for (const { position, summary } of await manager.findBy(Progress, { roundId })) {
    const erased = eraser.fromJson(summary);
    if (erased !== summary) await manager.update(Progress, { roundId, position }, { summary: erased });
  }
}
