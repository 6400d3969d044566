import { startPostgres, type TestPostgres } from "../support/postgres.ts";
import { describeWith } from "../support/programs.ts";
import { TestDatabase } from "./TestDatabase.ts";

/** Its members are set before each test. */
export interface Given {
  database: TestDatabase;
  postgres: TestPostgres;
}

export function onSqlite(title: string, body: (given: Pick<Given, "database">) => void): void {
  describe(`${title}, on SQLite`, () => {
    const given = {} as Given;
    beforeEach(() => (given.database = new TestDatabase()));
    body(given);
    afterEach(() => given.database.remove());
  });
}

export function onPostgres(title: string, body: (given: Given) => void): void {
  describeWith(["postgres"], `${title}, on PostgreSQL`, () => {
    const given = {} as Given;
    before(async () => (given.postgres = await startPostgres()));
    after(() => given.postgres.close());
    beforeEach(async () => {
      given.database = new TestDatabase(await given.postgres.newDatabase());
    });
    body(given);
    afterEach(async () => {
      await given.postgres.start();
      await given.database.remove();
    });
  });
}

export function onBothDatabases(title: string, body: (given: Pick<Given, "database">) => void): void {
  onSqlite(title, body);
  onPostgres(title, body);
}
