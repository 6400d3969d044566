import pg from "pg";
import { unescapeText } from "./postgresEncoding.ts";

/**
 * A connection that has an error listener all its life, as an error with none ends the process. The pool
 * removes its own before TypeORM adds one. The error still reaches whoever sends the next query.
 */
export class PostgresClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on("error", () => undefined);
    this.setTypeParser(pg.types.builtins.TEXT, unescapeText);
  }
}

/** A client that sends each text among a statement's values through `escape`. */
export function escapingClient(escape: (text: string) => string): typeof PostgresClient {
  const escapeValue = (value: unknown): unknown =>
    typeof value === "string" ? escape(value) : Array.isArray(value) ? value.map(escapeValue) : value;
  return class extends PostgresClient {
    // TypeORM calls only this one of the many forms of `query`.
    override query(sql: unknown, values?: unknown): never {
      return super.query(sql as string, escapeValue(values) as unknown[]) as never;
    }
  };
}
