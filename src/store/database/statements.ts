import { Raw, type EntityManager, type EntitySchema } from "typeorm";

/** Building a statement of this many rows takes under a millisecond, and the games step while it runs. */
const ROWS_PER_STATEMENT = 200;

export function isPostgres(manager: EntityManager): boolean {
  return manager.dataSource.options.type === "postgres";
}

/** Inserts at a fraction of the query builder's cost, and gives back what a `RETURNING` in `suffix` asks for. */
export async function insertRows<Row extends Record<keyof Row, string | number | boolean | null>>(
  manager: EntityManager,
  entity: EntitySchema<Row>,
  rows: Row[],
  suffix = "",
): Promise<Partial<Row>[]> {
  const { driver } = manager.dataSource;
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  const head = `INSERT INTO ${tableName} (${columns.map((column) => driver.escape(column.databaseName)).join()})`;
  const tuple = (_: Row, row: number) =>
    `(${columns.map((_, column) => driver.createParameter("", row * columns.length + column)).join()})`;

  const returned: Partial<Row>[] = [];
  for (let first = 0; first < rows.length; first += ROWS_PER_STATEMENT) {
    const chunk = rows.slice(first, first + ROWS_PER_STATEMENT);
    const values = chunk.flatMap((row) => columns.map((column) => row[column.propertyName as keyof Row]));
    const sql = `${head} VALUES ${chunk.map(tuple).join()} ${suffix}`;
    const result = await manager.query<Partial<Row>[] | number>(sql, values);
    if (Array.isArray(result)) returned.push(...result);
  }
  return returned;
}

/** Find options that hold the rows until the transaction ends. SQLite has one writer, and needs none. */
export function forUpdate(manager: EntityManager): { lock?: { mode: "pessimistic_write" } } {
  return isPostgres(manager) ? { lock: { mode: "pessimistic_write" } } : {};
}

/** Like `In`, but in one parameter, as a statement takes only so many. One query may use it only once. */
export function anyOf(manager: EntityManager, keys: string[]) {
  return isPostgres(manager)
    ? Raw((column) => `${column} = ANY(:keys)`, { keys })
    : Raw((column) => `${column} IN (SELECT value FROM json_each(:keys))`, { keys: JSON.stringify(keys) });
}
