import { Table, type MigrationInterface, type QueryRunner, type TableOptions } from "typeorm";

const column = (name: string, type = "text") => ({ name, type });
const index = (name: string, ...columnNames: string[]) => ({ name, columnNames });
const partOfAccount = (name: string) => ({
  name,
  columnNames: ["account_id"],
  referencedTableName: "hippo_accounts",
  referencedColumnNames: ["id"],
  onDelete: "CASCADE",
});

const TABLES: readonly TableOptions[] = [
  {
    name: "hippo_accounts",
    columns: [
      { ...column("id", "integer"), isPrimary: true, isGenerated: true, generationStrategy: "increment" },
      column("name"),
      column("name_key"),
      column("password_hash"),
      column("created_at"),
    ],
    indices: [{ ...index("hippo_accounts_name", "name_key"), isUnique: true }],
  },
  {
    name: "hippo_account_tokens",
    columns: [
      { ...column("token_hash"), isPrimary: true },
      column("account_id", "integer"),
      column("expires_at"),
    ],
    indices: [
      index("hippo_account_tokens_of_account", "account_id", "expires_at"),
      index("hippo_account_tokens_expiry", "expires_at"),
    ],
    foreignKeys: [partOfAccount("hippo_account_tokens_account")],
  },
  {
    name: "hippo_account_scores",
    columns: [
      { ...column("id"), isPrimary: true },
      column("account_id", "integer"),
      column("game"),
      column("points", "integer"),
      column("ended_at"),
    ],
    indices: [
      index("hippo_account_scores_top", "game", "points", "ended_at"),
      index("hippo_account_scores_top_of_account", "account_id", "game", "points", "ended_at"),
      index("hippo_account_scores_recent_of_account", "account_id", "game", "ended_at"),
    ],
    foreignKeys: [partOfAccount("hippo_account_scores_account")],
  },
];

export class AddAccounts1798243200000 implements MigrationInterface {
  readonly name = "AddAccounts1798243200000";

  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) await runner.createTable(new Table(table));
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES.toReversed()) await runner.dropTable(table.name);
  }
}
