import { randomUUID } from "node:crypto";
import { closeSync, existsSync, fsyncSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import Sqlite from "better-sqlite3";
import { StartError } from "../../StartError.ts";
import { messageOf } from "./failures.ts";
import { sqlitePath } from "./sqliteFile.ts";

/** Copies the SQLite database, while a server may be using it. An earlier backup is replaced only by a whole one. */
export function backUpSqlite(dataDir: string, target: string): void {
  const source = sqlitePath(dataDir);
  if (!existsSync(source))
    throw new StartError(`There is no database at ${source}. Is DATA_DIR the server's?`);
  const draft = `${target}.${randomUUID()}.part`;
  try {
    if (isServersOwn(target, source)) throw new Error("the server itself uses this file");
    const handle = openSync(draft, "wx", 0o600);
    try {
      copy(source, draft);
      fsyncSync(handle);
      renameSync(draft, target);
    } finally {
      closeSync(handle);
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new StartError(`No backup was made at ${target}: ${messageOf(error).replaceAll(draft, target)}`);
  }
}

/** Unlike a copy of its pages, `VACUUM INTO` leaves out what remains of deleted rows. */
function copy(source: string, target: string): void {
  const sqlite = new Sqlite(source, { readonly: true });
  try {
    sqlite.prepare("VACUUM INTO ?").run(resolve(target));
  } finally {
    sqlite.close();
  }
}

function isServersOwn(target: string, source: string): boolean {
  const inRealFolder = (path: string) => join(realpathSync(dirname(path)), basename(path)).toLowerCase();
  const databases = [source, realpathSync(source)];
  const own = databases.flatMap((file) => ["", "-wal", "-shm", ".lock"].map((ending) => file + ending));
  return [...own, join(dirname(source), "admin-password")].map(inRealFolder).includes(inRealFolder(target));
}
