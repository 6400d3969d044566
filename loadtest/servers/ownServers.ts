import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { Probe } from "./probe.ts";
import { ServerProcess } from "./ServerProcess.ts";
import { readMetrics, readUsage, type Target, type Usage } from "./Target.ts";

/** All bots share one address. */
const RAISED_LIMITS = {
  MAX_ROOMS: "100000",
  MAX_SOCKETS_PER_ADDRESS: "100000",
  MAX_SESSIONS_PER_MINUTE: "100000",
};

export interface OwnServer extends Target {
  child: ServerProcess;
  openRooms(): Promise<number>;
  openClients(): Promise<number>;
  /** Only for a server that was started `withProbe`. */
  probe<Name extends keyof Probe>(
    name: Name,
    ...values: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>>;
}

/** The built server as `npm start` runs it, saving to SQLite. */
export async function startOwnServer({ withProbe = false, heapMB = 0 } = {}): Promise<OwnServer> {
  const password = randomUUID();
  const child = new ServerProcess(
    [
      ...(withProbe ? ["--import", import.meta.resolve("./probe.ts")] : []),
      ...(heapMB > 0 ? [`--max-heap-size=${heapMB}`] : []),
      fileURLToPath(new URL("../../dist/cli.js", import.meta.url)),
    ],
    { HOST: "127.0.0.1", PORT: "0", ADMIN_PASSWORD: password, ...RAISED_LIMITS },
  );
  const url = await child.url();
  return {
    url,
    child,
    usage: () => readUsage(url, password),
    openRooms: async () => (await readMetrics(url, password))("hippo_rooms"),
    openClients: async () => (await readMetrics(url, password))("hippo_clients"),
    probe: async (name, ...values) => ((await child.ask({ name, values })) as { result: never }).result,
    stop: () => child.stop(),
  };
}

export async function startFloor(): Promise<Target> {
  const child = new ServerProcess([fileURLToPath(new URL("floor.ts", import.meta.url))]);
  return {
    url: await child.url(),
    usage: () => child.ask("usage") as Promise<Usage>,
    stop: () => child.stop(),
  };
}
