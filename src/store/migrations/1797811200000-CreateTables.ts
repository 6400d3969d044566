import { Table, type MigrationInterface, type QueryRunner, type TableOptions } from "typeorm";

const column = (name: string, type = "text") => ({ name, type });
const optional = (name: string) => ({ name, type: "text", isNullable: true });
const key = (name: string, type = "text") => ({ name, type, isPrimary: true });
const index = (name: string, ...columnNames: string[]) => ({ name, columnNames });
const partOfRound = (name: string) => ({
  name,
  columnNames: ["round_id"],
  referencedTableName: "hippo_rounds",
  referencedColumnNames: ["id"],
  onDelete: "CASCADE",
});

const TABLES: readonly TableOptions[] = [
  {
    name: "hippo_processes",
    columns: [
      key("run_id"),
      column("process_id"),
      optional("public_address"),
      optional("peer_url"),
      column("peer_key"),
      column("renewed_at", "double precision"),
    ],
  },
  { name: "hippo_write_marks", columns: [key("run_id"), column("landed", "double precision")] },
  {
    name: "hippo_sessions",
    columns: [
      key("code"),
      optional("run_id"),
      column("tenure"),
      optional("round_id"),
      column("log_length", "integer"),
      optional("snapshot"),
    ],
  },
  {
    name: "hippo_rounds",
    columns: [
      key("id"),
      column("session_code"),
      column("mode"),
      column("seed", "double precision"),
      column("options"),
      column("started_at"),
      optional("ended_at"),
      column("finished", "boolean"),
      optional("host_key"),
    ],
    indices: [
      index("hippo_rounds_newest", "finished", "ended_at", "id"),
      index("hippo_rounds_of_session", "session_code", "finished", "ended_at", "id"),
    ],
  },
  {
    name: "hippo_players",
    columns: [
      key("round_id"),
      key("position", "integer"),
      column("user_id"),
      column("role"),
      optional("color"),
      column("bot", "boolean"),
    ],
    foreignKeys: [partOfRound("hippo_players_round")],
  },
  {
    name: "hippo_scores",
    columns: [
      key("round_id"),
      key("position", "integer"),
      column("user_id"),
      column("points", "integer"),
      column("ranked", "boolean"),
      column("ended_at"),
    ],
    indices: [
      index("hippo_scores_top", "ranked", "points", "ended_at"),
      index("hippo_scores_recent", "ranked", "ended_at", "points"),
      index("hippo_scores_top_of_user", "user_id", "ranked", "points", "ended_at"),
      index("hippo_scores_recent_of_user", "user_id", "ranked", "ended_at", "points"),
    ],
    foreignKeys: [partOfRound("hippo_scores_round")],
  },
  {
    name: "hippo_log_entries",
    columns: [key("round_id"), key("seq", "integer"), column("entry")],
    foreignKeys: [partOfRound("hippo_log_entries_round")],
  },
  {
    name: "hippo_counters",
    columns: [key("total"), key("item"), column("amount", "double precision"), column("updated_at")],
  },
];

export class CreateTables1797811200000 implements MigrationInterface {
  readonly name = "CreateTables1797811200000";

  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) await runner.createTable(new Table(table));
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES.toReversed()) await runner.dropTable(table.name);
  }
}
