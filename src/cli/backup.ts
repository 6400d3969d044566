import { resolve } from "node:path";
import type { Settings } from "../settings/Settings.ts";
import { StartError } from "../StartError.ts";
import { backUpSqlite } from "../store/database/backup.ts";

export function backUp({ dataDir, databaseUrl }: Settings, file: string): void {
  if (databaseUrl) {
    throw new StartError(
      'DATABASE_URL is set, and PostgreSQL has its own backup: pg_dump --format=custom --file=FILE "$DATABASE_URL"',
    );
  }
  backUpSqlite(dataDir, resolve(file));
  console.log(`Backed up to ${resolve(file)}`);
}
