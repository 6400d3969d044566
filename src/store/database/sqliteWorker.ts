import { workerData, type MessagePort } from "node:worker_threads";
import Sqlite from "better-sqlite3";

// All that runs on SQLite's own thread. It answers each statement in turn; `SqliteThread` is the other end.

export interface Setup {
  file: string;
  port: MessagePort;
  /** Its one number counts the answers, so that the other end can wait for the next. */
  answers: Int32Array;
}

export interface Statement {
  sql: string;
  values: unknown[];
}

/** The rows of a statement that gives some, or else how many it changed. */
export type Outcome = { values: unknown[] } | { changes: { changes: number } };

/** An error crosses to another thread without its `code`, so that goes beside it. */
type Result = { outcome: Outcome } | { error: unknown; code?: string };

export type Answer = Result & { sentAt: number };

const KEPT_STATEMENTS = 64;

const { file, port, answers } = workerData as Setup;
let sqlite: Sqlite.Database | undefined;
/** The least recently used comes first. */
const prepared = new Map<string, Sqlite.Statement>();

function prepare(sql: string): Sqlite.Statement {
  sqlite ??= new Sqlite(file);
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

function attempt(statement: Statement): Result {
  try {
    return { outcome: run(statement) };
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) return { error };
    return { error: new Error(error.message), code: error.code };
  }
}

port.on("message", (message: Statement | "close") => {
  if (message === "close") {
    sqlite?.close();
    port.close();
    return;
  }
  port.postMessage({ ...attempt(message), sentAt: Date.now() } satisfies Answer);
  Atomics.add(answers, 0, 1);
  Atomics.notify(answers, 0);
});
