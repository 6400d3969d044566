import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Probe } from "./probe.ts";
import { ServerProcess } from "./ServerProcess.ts";
import { askAsAdmin, readMetrics, readUsage, type Target, type Usage } from "./Target.ts";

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
  /** What a route answers the admin. */
  read(path: string): Promise<unknown>;
  /** Starts it again on the same data, after its `child` was killed. It gets another port. */
  restart(how: { killedFirst: boolean }): Promise<void>;
  /** Only for a server that was started `withProbe`. */
  probe<Name extends keyof Probe>(
    name: Name,
    ...values: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>>;
}

/** The built server as `npm start` runs it, saving to SQLite. */
export async function startOwnServer({ withProbe = false, heapMB = 0 } = {}): Promise<OwnServer> {
  const password = randomUUID();
  const spawnIn = (folder?: string) =>
    new ServerProcess(
      [
        ...(withProbe ? ["--import", import.meta.resolve("./probe.ts")] : []),
        ...(heapMB > 0 ? [`--max-heap-size=${heapMB}`] : []),
        fileURLToPath(new URL("../../dist/cli.js", import.meta.url)),
      ],
      { HOST: "127.0.0.1", PORT: "0", ADMIN_PASSWORD: password, RETRO_SNAKE: "on", ...RAISED_LIMITS },
      folder,
    );
  const began = performance.now();
  const child = spawnIn();
  const server: OwnServer = {
    url: await child.url(),
    child,
    usage: () => readUsage(server.url, password),
    openRooms: async () => (await readMetrics(server.url, password))("hippo_rooms"),
    openClients: async () => (await readMetrics(server.url, password))("hippo_clients"),
    read: async (path) => (await askAsAdmin(new URL(path, server.url), password)).json(),
    probe: async (name, ...values) =>
      ((await server.child.ask({ name, values })) as { result: never }).result,
    async restart({ killedFirst }) {
      server.child = spawnIn(child.folder);
      if (killedFirst) {
        // The first half of a start only loads code.
        await delay((startMs * (1 + Math.random())) / 2);
        await server.child.kill();
        server.child = spawnIn(child.folder);
      }
      const restartedAt = performance.now();
      server.url = await server.child.url();
      startMs = performance.now() - restartedAt;
    },
    stop: () => server.child.stop(),
  };
  let startMs = performance.now() - began;
  return server;
}

export async function startFloor(): Promise<Target> {
  const child = new ServerProcess([fileURLToPath(new URL("floor.ts", import.meta.url))]);
  return {
    url: await child.url(),
    usage: () => child.ask("usage") as Promise<Usage>,
    stop: () => child.stop(),
  };
}
