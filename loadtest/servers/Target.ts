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
  const metric = await readMetrics(url, adminPassword);
  return {
    cpuSeconds: metric("process_cpu_seconds_total"),
    residentBytes: metric("process_resident_memory_bytes"),
  };
}

/** Resolves with a look-up that adds up a metric over its labels. */
export async function readMetrics(url: URL, adminPassword: string): Promise<(name: string) => number> {
  const response = await askAsAdmin(new URL("metrics", url), adminPassword);
  if (response.status === 401) throw new Error("/metrics did not accept ADMIN_PASSWORD");
  if (!response.ok) throw new Error(`/metrics answered ${response.status}`);
  const lines = (await response.text()).split("\n");
  return (name) => {
    const samples = lines.filter((line) => line.split(/[ {]/)[0] === name);
    if (samples.length === 0) throw new Error(`/metrics has no ${name}`);
    return samples.reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
  };
}

export function askAsAdmin(url: URL, adminPassword: string): Promise<Response> {
  return fetch(url, {
    headers: { authorization: `Basic ${Buffer.from(`admin:${adminPassword}`).toString("base64")}` },
    signal: AbortSignal.timeout(ANSWER_MS),
  });
}
