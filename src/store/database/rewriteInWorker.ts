import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";

/** Another program's reading, such as a backup, keeps the old pages in the WAL. The rewrite waits this long for it. */
const WAIT_FOR_READERS_MS = 5000;

const REWRITE = `
  const { driver, file, timeout } = require("node:worker_threads").workerData;
  const sqlite = new (require(driver))(file, { timeout });
  try {
    sqlite.exec("VACUUM");
    const [{ busy }] = sqlite.pragma("wal_checkpoint(TRUNCATE)");
    if (busy) throw new Error("another program is reading the database");
  } catch ({ message, code }) {
    throw Object.assign(new Error(message), { code });
  } finally {
    sqlite.close();
  }`;

/** Writes a SQLite file anew and empties its WAL, on another thread, so that the games go on. */
export async function rewriteInWorker(file: string): Promise<void> {
  const driver = createRequire(import.meta.url).resolve("better-sqlite3");
  const workerData = { driver, file, timeout: WAIT_FOR_READERS_MS };
  await once(new Worker(REWRITE, { eval: true, execArgv: [], workerData }), "exit");
}
