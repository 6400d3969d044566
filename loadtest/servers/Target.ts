import { ANSWER_MS } from "../clients/Client.ts";

export interface Usage {
  /** User and system time of all threads, since the start. */
  cpuSeconds: number;
  residentBytes: number;
}

/** A server to play on. */
export interface Target {
  url: URL;
  /** Null if it cannot be known. */
  usage(): Promise<Usage | null>;
  stop(): Promise<void>;
}

/** A server that somebody else runs. */
export function runningServer(url: URL, adminPassword?: string): Target {
  return {
    url,
    usage: async () => (adminPassword ? readUsage(url, adminPassword) : null),
    stop: () => Promise.resolve(),
  };
}

export async function readUsage(url: URL, adminPassword: string): Promise<Usage> {
  const metrics = await readMetrics(url, adminPassword);
  return {
    cpuSeconds: metrics.total("process_cpu_seconds_total"),
    residentBytes: metrics.total("process_resident_memory_bytes"),
  };
}

interface Metrics {
  /** A metric, added up over its labels. */
  total(name: string): number;
  /** Each bound of a histogram, with the count up to it. */
  buckets(name: string): Map<number, number>;
}

export async function readMetrics(url: URL, adminPassword: string): Promise<Metrics> {
  const response = await askAsAdmin(new URL("metrics", url), adminPassword);
  if (response.status === 401) throw new Error("/metrics did not accept ADMIN_PASSWORD");
  if (!response.ok) throw new Error(`/metrics answered ${response.status}`);
  const lines = (await response.text()).split("\n");
  function linesOf(name: string): string[] {
    const found = lines.filter((line) => line.split(/[ {]/)[0] === name);
    if (found.length === 0) throw new Error(`/metrics has no ${name}`);
    return found;
  }
  const valueIn = (line: string) => Number(line.split(" ").at(-1));
  const boundIn = (line: string) => Number(/le="([\d.]+)"/.exec(line)?.[1] ?? Infinity);
  return {
    total: (name) => linesOf(name).reduce((sum, line) => sum + valueIn(line), 0),
    buckets: (name) => new Map(linesOf(`${name}_bucket`).map((line) => [boundIn(line), valueIn(line)])),
  };
}

export function askAsAdmin(url: URL, adminPassword: string): Promise<Response> {
  return fetch(url, {
    headers: { authorization: `Basic ${Buffer.from(`admin:${adminPassword}`).toString("base64")}` },
    signal: AbortSignal.timeout(ANSWER_MS),
  });
}
