import { DataSource } from "typeorm";
import { loadSettings } from "./src/settings/loadSettings.ts";
import { postgresOptions } from "./src/store/database/postgres.ts";
import { connectionStringFor, parsePostgresUrl } from "./src/store/database/postgresUrl.ts";
import { GUARDED_MIGRATIONS } from "./src/store/database/revertGuard.ts";
import { sqliteOptions } from "./src/store/database/sqlite.ts";
import { STORE_LIMITS } from "./src/store/limits.ts";

// For TypeORM's command line. It opens the database that the server would.

const { dataDir, databaseUrl } = loadSettings();
const connectionString =
  databaseUrl && (await connectionStringFor(parsePostgresUrl(databaseUrl), STORE_LIMITS.statementMs));

export default new DataSource({
  ...(connectionString ? postgresOptions({ connectionString }) : sqliteOptions(dataDir)),
  migrations: GUARDED_MIGRATIONS,
});
