import { StartError } from "../../StartError.ts";
import { messageOf } from "./failures.ts";
import { PostgresClient } from "./PostgresClient.ts";

const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];

export function parsePostgresUrl(text: string): URL {
  const url = URL.parse(text);
  // A raw # / or ? ends the authority early, which makes a host of the user and leaves the @ behind.
  const isCutShort = url && (url.hash || /^[^=]*@/.test(url.pathname + url.search));
  if (!url || isCutShort || !/^postgres(ql)?:\/\//i.test(text)) {
    throw new StartError(
      "DATABASE_URL must look like postgres://user:password@host:5432/database, with any # / or ? in the password percent-encoded",
    );
  }
  return url;
}

export function explainPostgresFailure(error: unknown, url: URL): string {
  // The drivers' messages never quote the password, and `host` leaves it out.
  return `PostgreSQL at ${url.host || "its socket"}: ${messageOf(error)}`;
}

function withSslMode(url: URL, mode: string): string {
  const copy = new URL(url);
  copy.searchParams.set("sslmode", mode);
  copy.searchParams.set("uselibpqcompat", "true");
  // Each process names its own connections.
  copy.searchParams.delete("application_name");
  if (copy.searchParams.get("sslrootcert") === "system") {
    copy.searchParams.delete("sslrootcert");
    copy.searchParams.set("sslmode", "verify-full");
  }
  return copy.href;
}

async function offersTls(url: URL, timeoutMs: number): Promise<boolean> {
  const connectionString = withSslMode(url, "require");
  const client = new PostgresClient({ connectionString, connectionTimeoutMillis: timeoutMs });
  try {
    await client.connect();
    return true;
  } catch (error) {
    if (/does not support SSL|no pg_hba\.conf entry/.test(messageOf(error))) return false;
    throw error;
  } finally {
    void client.end();
  }
}

/** Gives `sslmode` the meaning that it has for `psql`, which is the one that hosted databases document. */
export async function connectionStringFor(url: URL, timeoutMs: number): Promise<string> {
  const implied = ["true", "1"].includes(url.searchParams.get("ssl") ?? "") ? "verify-full" : "prefer";
  const mode = url.searchParams.get("sslmode") ?? process.env.PGSSLMODE ?? implied;
  if (mode === "no-verify") return withSslMode(url, "require");
  if (!SSL_MODES.includes(mode)) {
    throw new StartError(`The sslmode of DATABASE_URL must be one of ${SSL_MODES.join(", ")}`);
  }
  if (mode !== "prefer" && mode !== "allow") return withSslMode(url, mode);
  return withSslMode(url, (await offersTls(url, timeoutMs)) ? "require" : "disable");
}
