import { parentPort, workerData } from "node:worker_threads";
import Sqlite from "better-sqlite3";

// All that runs on SQLite's own thread. It answers each statement in turn; `SqliteThread` is the other end.

export interface Statement {
  sql: string;
  values: unknown[];
}

/** The rows of a statement that gives some, or else how many it changed. */
export type Outcome = { values: unknown[] } | { changes: { changes: number } };

/** An error crosses to another thread without its `code`, so that goes beside it. */
export type Answer = { outcome: Outcome } | { error: unknown; code?: string };

const KEPT_STATEMENTS = 64;

let sqlite: Sqlite.Database | undefined;
/** The least recently used comes first. */
const prepared = new Map<string, Sqlite.Statement>();

function prepare(sql: string): Sqlite.Statement {
  sqlite ??= new Sqlite(workerData as string);
  const statement = prepared.get(sql) ?? sqlite.prepare(sql);
  prepared.delete(sql);
  prepared.set(sql, statement);
  const [oldest = ""] = prepared.keys();
  if (prepared.size > KEPT_STATEMENTS) prepared.delete(oldest);
  return statement;
}

function run({ sql, values }: Statement): Outcome {
  const statement = prepare(sql);
  const bound = values.map((value) => (typeof value === "boolean" ? Number(value) : value));
  if (statement.reader) return { values: statement.all(bound) };
  return { changes: { changes: statement.run(bound).changes } };
}

function answer(statement: Statement): Answer {
  try {
    return { outcome: run(statement) };
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) return { error };
    return { error: new Error(error.message), code: error.code };
  }
}

parentPort?.on("message", (message: Statement | "close") => {
  if (message !== "close") parentPort?.postMessage(answer(message));
  else {
    sqlite?.close();
    parentPort?.close();
  }
});
