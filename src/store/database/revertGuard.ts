import type { MigrationInterface, QueryRunner } from "typeorm";
import { SCHEMA } from "./schema.ts";

/** Running servers fill these anew. */
const BOOKKEEPING = ["hippo_processes", "hippo_write_marks"];

/**
 * The migrations, for TypeORM's command line. Each one's `down` is tried in a transaction, and is undone and
 * refused if it removed a row, or a column that held anything but its default.
 */
export const GUARDED_MIGRATIONS = SCHEMA.migrations.map(
  (Migration) =>
    class implements MigrationInterface {
      readonly #migration = new Migration();
      readonly name = this.#migration.name;

      up(runner: QueryRunner): Promise<void> {
        return this.#migration.up(runner);
      }

      down(runner: QueryRunner): Promise<void> {
        return runner.manager.transaction(async () => {
          const before = await countData(runner);
          await this.#migration.down(runner);
          const after = await countData(runner);
          const lost = [...before].filter(([place, count]) => count > (after.get(place) ?? 0));
          if (lost.length === 0) return;
          const places = lost.map(([place]) => place);
          const outermost = places.filter((place) => !places.some((table) => place.startsWith(`${table}.`)));
          throw new Error(
            `Refused: reverting ${this.name} would lose the data in ${outermost.join(", ")}. To go back, restore a backup.`,
          );
        });
      }
    },
);

/** By `table`, its rows; by `table.column`, its values other than the default. */
async function countData(runner: QueryRunner): Promise<Map<string, number>> {
  const { driver, entityMetadatas } = runner.dataSource;
  const names = entityMetadatas
    .map(({ tableName }) => tableName)
    .filter((name) => !BOOKKEEPING.includes(name));
  const counts = new Map<string, number>();
  for (const { name: table, columns } of await runner.getTables(names)) {
    const count = async (condition: string) => {
      const [{ rows }] = (await runner.query(
        `SELECT COUNT(*) AS "rows" FROM ${table} WHERE ${condition}`,
      )) as [{ rows: number | string }];
      return Number(rows);
    };
    counts.set(table, await count("TRUE"));
    for (const { name, default: standard } of columns) {
      const differs = `${driver.escape(name)} IS DISTINCT FROM ${typeof standard === "string" ? standard : "NULL"}`;
      counts.set(`${table}.${name}`, await count(differs));
    }
  }
  return counts;
}
