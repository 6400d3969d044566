import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { StartError } from "../StartError.ts";

/** Reads the password that is kept in `dataDir`, and makes one at the first start. */
export function loadAdminPassword(dataDir: string): string {
  const file = path.join(dataDir, "admin-password");
  let password: string;
  try {
    if (!existsSync(file)) createPasswordFile(file);
    password = readFileSync(file, "utf8").trim();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new StartError(`DATA_DIR cannot hold the admin's password (${cause})`);
  }
  if (password === "") throw new StartError(`${file} is empty: write a password in it, or delete it`);
  return password;
}

/** The file appears whole or not at all, and of two processes that start together the first one wins. */
function createPasswordFile(file: string): void {
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomBytes(6).toString("hex")}`;
  try {
    writeFileSync(draft, `${randomBytes(12).toString("hex")}\n`, { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch {
      // Either the other process won, or the disk has no hard links, as on a FAT memory stick.
      if (!existsSync(file)) renameSync(draft, file);
    }
  } finally {
    rmSync(draft, { force: true });
  }
}
