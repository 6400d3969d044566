import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestDatabase } from "../store/TestDatabase.ts";
import { askAsAdmin, Classroom } from "./Classroom.ts";

export const FORMATS = join(import.meta.dirname, "formats");

/** A format's folder holds each database, and what a server made of it when the format was new. */
export function filesOf(format: string, { databaseUrl }: TestDatabase) {
  const [data, served] = databaseUrl ? ["postgres.sql", "postgres.json"] : ["hippo.sqlite", "sqlite.json"];
  return { data: join(FORMATS, format, data), served: join(FORMATS, format, served) };
}

export async function loadFormat(format: string, database: TestDatabase): Promise<void> {
  const { data } = filesOf(format, database);
  if (database.databaseUrl) await database.query(readFileSync(data, "utf8"));
  else copyFileSync(data, database.file);
}

/** `/api/scores` promises no order among the equal scores of one round, and PostgreSQL keeps none. */
export function tiesByName(scores) {
  const ties = Object.groupBy(scores, ({ roundId, points }) => `${roundId} ${points}`);
  return Object.values(ties).flatMap((tie) => tie.sort((a, b) => (a.userId < b.userId ? -1 : 1)));
}

export async function logBeforeRestart(server: { url: string }, roundId: string) {
  const log = await askAsAdmin(server, `/api/rounds/${roundId}/events`);
  const restart = log.findIndex(({ type }) => type === "restore");
  return restart < 0 ? log : log.slice(0, restart);
}

/** What a server tells of the part that every format has: a `Classroom` with a finished round and an open one. */
export async function survey(server: { url: string }, code: string) {
  const classroom = await Classroom.revisit(server, code);
  const ask = (path: string) => askAsAdmin(server, `/api/${path}`);
  const rounds = await ask("rounds");
  const finished = {
    round: await ask(`rounds/${rounds[0].id}`),
    log: await ask(`rounds/${rounds[0].id}/events`),
  };
  const open = { state: classroom.state, log: await logBeforeRestart(server, classroom.state.round.id) };
  return {
    classroom,
    served: {
      code,
      rounds,
      finished,
      open,
      scores: tiesByName(await ask("scores?top=10")),
      totals: await ask("stats"),
    },
  };
}
