import { closeSync, existsSync, mkdirSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Sqlite from "better-sqlite3";
import { StartError } from "../../StartError.ts";
import { codeOf, messageOf } from "./failures.ts";
import { refuseNewerRelease, SCHEMA } from "./schema.ts";

/** Reading every page of a larger file would hold up the start, so only its open sessions are checked. */
const FULL_CHECK_BYTES = 64 * 1024 * 1024;

export function sqlitePath(dataDir: string): string {
  return resolve(dataDir, "hippo.sqlite");
}

/** Opens nothing that exists: closing any handle on a file drops all of this process's locks on it. */
function createPrivately(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
}

/**
 * Keeps other servers out until the result is closed or the process dies. The lock is on an empty file
 * beside the database, which leaves the database itself open to a backup.
 */
export function lockSqliteFile(file: string): { close(): void } {
  createPrivately(file);
  const lock = new Sqlite(`${realpathSync(file)}.lock`, { timeout: 0 });
  try {
    lock.pragma("journal_mode = MEMORY");
    return lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (codeOf(error) !== "SQLITE_BUSY") throw error;
    throw new StartError(`Another server is using ${file}: stop it, or give this one another DATA_DIR`);
  }
}

/** Throws for a damaged file or a newer release's. Read-only, since even closing a writer changes a file. */
export function inspectSqliteFile(file: string): void {
  const { size } = statSync(file);
  if (size === 0) return;
  const sqlite = new Sqlite(file, { readonly: true });
  try {
    sqlite.pragma("cache_size = -1000");
    const tables = sqlite.prepare("SELECT name FROM sqlite_master").pluck().all();
    if (tables.includes(SCHEMA.migrationsTableName)) {
      const applied = sqlite.prepare<[], { name: string }>(`SELECT name FROM ${SCHEMA.migrationsTableName}`);
      refuseNewerRelease(applied.all(), file);
    }
    const scope = size > FULL_CHECK_BYTES && tables.includes("hippo_sessions") ? "hippo_sessions" : "1";
    const verdict = sqlite.pragma(`quick_check(${scope})`, { simple: true });
    if (verdict !== "ok") throw new StartError(damaged(file, messageOf(verdict)));
  } finally {
    sqlite.close();
  }
}

function damaged(file: string, detail: string): string {
  return `${file} is damaged (${detail}): restore a backup, or move it away to start afresh`;
}

export function explainSqliteFailure(error: unknown, file: string): string {
  const [code, message] = [codeOf(error), messageOf(error)];
  const folder = `DATA_DIR ${dirname(file)}`;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(file, message);
  if (/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)/.test(code)) return `${folder} is full (${message})`;
  if (code.startsWith("SQLITE_IOERR")) return `${folder} is full, or its disk is failing (${message})`;
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|E[A-Z]+$)/.test(code))
    return `${folder} cannot be written (${message})`;
  return `${file}: ${message}`;
}
