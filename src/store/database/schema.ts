import { MigrationExecutor, type QueryRunner } from "typeorm";
import { StartError } from "../../StartError.ts";
import { ACCOUNT_ENTITIES } from "../accounts/entities.ts";
import { ENTITIES } from "../entities.ts";
import { CreateTables1797811200000 } from "../migrations/1797811200000-CreateTables.ts";
import { AddGames1798070400000 } from "../migrations/1798070400000-AddGames.ts";
import { AddClasses1798160400000 } from "../migrations/1798160400000-AddClasses.ts";
import { AddAccounts1798243200000 } from "../migrations/1798243200000-AddAccounts.ts";

const MIGRATIONS = [
  CreateTables1797811200000,
  AddGames1798070400000,
  AddClasses1798160400000,
  AddAccounts1798243200000,
];

/** The part of TypeORM's options that both databases share. */
export const SCHEMA = {
  entities: [...ENTITIES, ...ACCOUNT_ENTITIES],
  migrations: MIGRATIONS,
  migrationsTableName: "hippo_migrations",
};

export function refuseNewerRelease(applied: { name: string }[], database: string): void {
  const known: string[] = MIGRATIONS.map((Migration) => new Migration().name);
  const unknown = applied.find(({ name }) => !known.includes(name));
  if (unknown) {
    throw new StartError(
      `${database} is from a newer release (it has the migration ${unknown.name}): upgrade hippo-server, or restore a backup`,
    );
  }
}

/** Runs in the caller's transaction, so a failure or a refusal changes nothing. */
export async function migrate(runner: QueryRunner, database: string): Promise<void> {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  executor.transaction = "none";
  refuseNewerRelease(await executor.getExecutedMigrations(), database);
  await executor.executePendingMigrations();
}
