import pg from "pg";

/**
 * A connection that has an error listener all its life, as an error with none ends the process. The pool
 * removes its own before TypeORM adds one. The error still reaches whoever sends the next query.
 */
export class PostgresClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on("error", () => undefined);
  }
}
