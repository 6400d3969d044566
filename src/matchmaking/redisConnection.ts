import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { ConnectionOptions } from "node:tls";
import { Redis } from "ioredis";
import { StartError } from "../StartError.ts";
import { within } from "../within.ts";

const CONNECT_MS = 5000;
const SSL_MODES = ["require", "verify-ca", "verify-full"];

/** A client that is ready, and from then on reconnects for ever and fails no command. Throws `StartError`. */
export async function connectRedis(redisUrl: string): Promise<Redis> {
  let redis: Redis | undefined;
  try {
    const url = new URL(redisUrl);
    redis = new Redis(url.href, { ...tlsOptions(url), maxRetriesPerRequest: null, retryStrategy: () => 500 });
    // The "close" that follows an error reports it. `RedisPresence` listens on the connection that it adds.
    redis.on("error", () => undefined);
    await once(redis, "ready", { signal: AbortSignal.timeout(CONNECT_MS) });
    return redis;
  } catch (error) {
    redis?.disconnect();
    throw new StartError(`Cannot use the Redis of REDIS_URL: ${whyNot(error)}.`);
  }
}

function whyNot(error: unknown): string {
  if (!(error instanceof Error) || error.name === "AbortError") return "it does not answer";
  const cure = /self.signed|unable to (get|verify)/.test(error.message)
    ? "; add ?sslrootcert=FILE to trust it"
    : "";
  return (error.message.replace(/; if the root CA.*/, "") || "the connection was refused") + cure;
}

/** `sslmode` and `sslrootcert` mean what they do in `DATABASE_URL`, but the default is `verify-full`. */
function tlsOptions({ protocol, searchParams }: URL): { tls?: ConnectionOptions } {
  const [mode, rootFile] = [searchParams.get("sslmode"), searchParams.get("sslrootcert")];
  if (protocol !== "rediss:") return {};
  if (mode !== null && !SSL_MODES.includes(mode))
    throw new Error(`sslmode must be one of ${SSL_MODES.join(", ")}`);
  const ca = rootFile && rootFile !== "system" ? readFileSync(rootFile) : undefined;
  if (mode === "require" && !ca) return { tls: { rejectUnauthorized: false } };
  const checksName = mode === null || mode === "verify-full";
  return { tls: { ca, ...(!checksName && { checkServerIdentity: () => undefined }) } };
}

/**
 * Pings, and cuts a connection that leaves a ping unanswered for `silenceMs`, so that the client makes a new one.
 * A firewall or a frozen Redis sends no reset. ioredis's `socketTimeout` would also cut the connection after a lost one.
 */
export function replaceWhenSilent(redis: Redis, silenceMs: number): NodeJS.Timeout {
  return setInterval(() => {
    if (redis.status !== "ready" && redis.status !== "connect") return;
    const { stream } = redis;
    void within<unknown>(silenceMs, redis.ping(), () => stream.destroy()).catch(() => undefined);
  }, silenceMs / 2).unref();
}
