import { Table, type MigrationInterface, type QueryRunner, type TableOptions } from "typeorm";

const text = (name: string) => ({ name, type: "text" });
const key = (name: string, type = "text") => ({ name, type, isPrimary: true });
const partOf = (name: string, column: string, referencedTableName: string, referencedColumn: string) => ({
  name,
  columnNames: [column],
  referencedTableName,
  referencedColumnNames: [referencedColumn],
  onDelete: "CASCADE",
});

/** Added in plain SQL: on SQLite, TypeORM's `addColumn` would copy each table whole. */
const COLUMNS = [
  ["hippo_sessions", "class_key"],
  ["hippo_sessions", "opened_at"],
  ["hippo_sessions", "pictures"],
  ["hippo_rounds", "class_key"],
] as const;

const INDICES = [
  ["hippo_sessions_of_class", "hippo_sessions", "class_key, opened_at"],
  ["hippo_rounds_of_class", "hippo_rounds", "class_key, finished, ended_at, id"],
] as const;

const TABLES: readonly TableOptions[] = [
  {
    name: "hippo_progress",
    columns: [
      key("round_id"),
      key("position", "integer"),
      ...["class_key", "user_id", "ended_at", "summary"].map(text),
    ],
    indices: [
      { name: "hippo_progress_of_child", columnNames: ["class_key", "user_id", "ended_at", "round_id"] },
    ],
    foreignKeys: [partOf("hippo_progress_round", "round_id", "hippo_rounds", "id")],
  },
  {
    name: "hippo_class_links",
    columns: [key("link_key"), text("class_key"), { name: "replaced", type: "boolean" }, text("set_at")],
    indices: [{ name: "hippo_class_links_of_class", columnNames: ["class_key"] }],
  },
  {
    name: "hippo_pictures",
    columns: [
      key("id"),
      text("session_code"),
      text("type"),
      { name: "bytes", type: "integer" },
      text("uploaded_at"),
      text("data"),
    ],
    indices: [
      { name: "hippo_pictures_of_session", columnNames: ["session_code", "uploaded_at", "bytes", "id"] },
    ],
    foreignKeys: [partOf("hippo_pictures_session", "session_code", "hippo_sessions", "code")],
  },
];

/** Adds class keys, class links, progress and pictures. A process of the release before can still write. */
export class AddClasses1798160400000 implements MigrationInterface {
  readonly name = "AddClasses1798160400000";

  async up(runner: QueryRunner): Promise<void> {
    for (const [table, column] of COLUMNS)
      await runner.query(`ALTER TABLE ${table} ADD COLUMN "${column}" text`);
    for (const [name, table, columns] of INDICES)
      await runner.query(`CREATE INDEX ${name} ON ${table} (${columns})`);
    for (const table of TABLES) await runner.createTable(new Table(table));
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES.toReversed()) await runner.dropTable(table.name);
    for (const [name] of INDICES) await runner.query(`DROP INDEX ${name}`);
    for (const [table, column] of COLUMNS) await runner.query(`ALTER TABLE ${table} DROP COLUMN "${column}"`);
  }
}
