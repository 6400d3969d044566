import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Probe } from "./probe.ts";
import { ServerProcess } from "./ServerProcess.ts";
import { askAsAdmin, readMetrics, readUsage, type Target, type Usage } from "./Target.ts";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const WITH_PROBE = ["--import", import.meta.resolve("./probe.ts")];

/** All bots share one address, and a measure chooses its own number of rooms. */
const RAISED_LIMITS = {
  REFUSE_WHEN_BUSY: "off",
  MAX_ROOMS: "100000",
  MAX_SOCKETS_PER_ADDRESS: "100000",
  MAX_SESSIONS_PER_MINUTE: "100000",
};

export interface OwnServer extends Target {
  child: ServerProcess;
  openRooms(): Promise<number>;
  openClients(): Promise<number>;
  /** How many steps have begun at most so many seconds late. */
  stepLags(): Promise<Map<number, number>>;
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

interface Setup {
  withProbe?: boolean;
  heapMB?: number;
  settings?: Record<string, string>;
}

/** The built server as `npm start` runs it, saving to SQLite. */
export async function startOwnServer({ withProbe, heapMB, settings }: Setup = {}): Promise<OwnServer> {
  const password = randomUUID();
  const spawnIn = (folder?: string) =>
    new ServerProcess(
      [...(withProbe ? WITH_PROBE : []), ...(heapMB ? [`--max-heap-size=${heapMB}`] : []), CLI],
      {
        HOST: "127.0.0.1",
        PORT: "0",
        ADMIN_PASSWORD: password,
        RETRO_SNAKE: "on",
        ...RAISED_LIMITS,
        ...settings,
      },
      folder,
    );
  const began = performance.now();
  const child = spawnIn();
  const server: OwnServer = {
    url: await child.url(),
    child,
    usage: () => readUsage(server.url, password),
    openRooms: async () => (await readMetrics(server.url, password)).total("hippo_rooms"),
    openClients: async () => (await readMetrics(server.url, password)).total("hippo_clients"),
    stepLags: async () => (await readMetrics(server.url, password)).buckets("hippo_step_lag_seconds"),
    read: async (path) => (await askAsAdmin(new URL(path, server.url), password)).json(),
    probe: (name, ...values) => askProbe(server.child, name, values),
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

export async function startPlainColyseus(): Promise<Target> {
  const child = new ServerProcess([
    ...WITH_PROBE,
    fileURLToPath(new URL("plainColyseus.ts", import.meta.url)),
  ]);
  return { url: await child.url(), usage: () => askProbe(child, "usage"), stop: () => child.stop() };
}

async function askProbe(child: ServerProcess, name: keyof Probe, values: unknown[] = []): Promise<never> {
  return ((await child.ask({ name, values })) as { result: never }).result;
}
