import { Raw, type EntityManager, type EntitySchema } from "typeorm";

/** Building a statement of this many rows takes under a millisecond, and the games step while it runs. */
const ROWS_PER_STATEMENT = 200;

export function isPostgres(manager: EntityManager): boolean {
  return manager.dataSource.options.type === "postgres";
}

/** A long text may be given as its bytes in UTF-8. */
type Insertable<Row> = { [Name in keyof Row]: Row[Name] | (string extends Row[Name] ? Buffer : never) };

/** Inserts at a fraction of the query builder's cost, and gives back what a `RETURNING` in `suffix` asks for. */
export async function insertRows<Row extends Record<keyof Row, string | number | boolean | null>>(
  manager: EntityManager,
  entity: EntitySchema<Row>,
  rows: Insertable<Row>[],
  suffix = "",
): Promise<Partial<Row>[]> {
  const { driver } = manager.dataSource;
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  const head = `INSERT INTO ${tableName} (${columns.map((column) => driver.escape(column.databaseName)).join()})`;

  const returned: Partial<Row>[] = [];
  for (let first = 0; first < rows.length; first += ROWS_PER_STATEMENT) {
    const values: unknown[] = [];
    const tuple = (row: Insertable<Row>) =>
      `(${columns.map(({ propertyName }) => bind(manager, row[propertyName as keyof Row], values)).join()})`;
    const tuples = rows.slice(first, first + ROWS_PER_STATEMENT).map(tuple);
    const sql = `${head} VALUES ${tuples.join()} ${suffix}`;
    const result = await manager.query<Partial<Row>[] | number>(sql, values);
    if (Array.isArray(result)) returned.push(...result);
  }
  return returned;
}

/** Adds a value to a statement's, and gives its place in the SQL. SQLite takes bytes as they are, so no thread decodes them. */
function bind(manager: EntityManager, value: unknown, values: unknown[]): string {
  const place = manager.dataSource.driver.createParameter("", values.length);
  const isBytes = value instanceof Buffer;
  values.push(isBytes && isPostgres(manager) ? value.toString() : value);
  return isBytes ? `CAST(${place} AS TEXT)` : place;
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
