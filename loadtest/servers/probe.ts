// Loaded into a server by `--import`, to do what no setting should. Node runs it as it is, with no loader.
import { Session, type Profiler } from "node:inspector/promises";
import { Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { queryObjects } from "node:v8";
import type { Snake, SnakeState } from "../../src/games/snake/state.ts";
import { built } from "./built.ts";
import { HoldWatch } from "./HoldWatch.ts";
import type { Usage } from "./Target.ts";

/** All that a room tells the store while it plays. */
const RECORDING = ["changed", "log", "roundStarted", "roundEnded"] as const;

interface Place {
  body: number[];
  direction: Snake["direction"];
}

function createProbe() {
  let resumeSaving: (() => void) | undefined;
  const holds = new HoldWatch();
  return {
    usage(): Usage {
      const { user, system } = process.cpuUsage();
      return { cpuSeconds: (user + system) / 1e6, residentBytes: process.memoryUsage.rss() };
    },

    /** For how long the games' thread has worked, and for how long it has waited for work, in milliseconds. */
    threadTime: () => performance.eventLoopUtilization(),

    watchHolds: () => holds.start(),
    longestHold: () => holds.stop(),

    async leaveStepsOutOfHolds(): Promise<void> {
      const { StepTimer } = await built<typeof import("../../src/room/StepTimer.ts")>("room/StepTimer.js");
      holds.leaveOutSteps(StepTimer);
    },

    /** Sessions count their time-outs on `performance.now`. Timers are left as they are. */
    skipTime(ms: number): void {
      const now = performance.now.bind(performance);
      performance.now = () => now() + ms;
    },

    /** What is left after a full collection. */
    async census() {
      const { HippoRoom } = await built<typeof import("../../src/index.ts")>("index.js");
      const timer = setTimeout(() => undefined);
      const count = (kind: object) => queryObjects(kind as () => void, { format: "count" });
      const counts = {
        rooms: count(HippoRoom),
        timers: count(timer.constructor) - 1,
        sockets: count(Socket),
      };
      clearTimeout(timer);
      const { heapUsed, external } = process.memoryUsage();
      return { ...counts, heapBytes: heapUsed, externalBytes: external };
    },

    /** While it is off, no snapshot is taken and nothing is queued or written. */
    async setSaving(isOn: boolean): Promise<void> {
      resumeSaving?.();
      if (isOn) return;
      const { SessionLease } = await built<typeof import("../../src/store/sessions/SessionLease.ts")>(
        "store/sessions/SessionLease.js",
      );
      const originals = Object.getOwnPropertyDescriptors(SessionLease.prototype);
      for (const method of RECORDING) SessionLease.prototype[method] = () => undefined;
      resumeSaving = () => Object.defineProperties(SessionLease.prototype, originals);
    },

    /** Gives the snakes of these rooms other bodies, as eating their way to 100 cells would take minutes. */
    async laySnakes(codes: string[], places: Place[]): Promise<void> {
      const { matchMaker } = await import("@colyseus/core");
      for (const code of codes) {
        const snakes = [...(matchMaker.getLocalRoomById(code).state as SnakeState).snakes.values()];
        for (const [index, { body, direction }] of places.entries()) {
          snakes[index]?.body.clear();
          snakes[index]?.assign({ direction }).body.push(...body);
        }
      }
    },

    async profile(ms: number): Promise<Profiler.Profile> {
      const inspector = new Session();
      inspector.connect();
      await inspector.post("Profiler.enable");
      await inspector.post("Profiler.start");
      await delay(ms);
      const { profile } = await inspector.post("Profiler.stop");
      inspector.disconnect();
      return profile;
    },
  };
}

export type Probe = ReturnType<typeof createProbe>;

const probe = createProbe();
process.on("message", ({ name, values }: { name: keyof Probe; values: unknown[] }) => {
  void Promise.resolve((probe[name] as (...given: unknown[]) => unknown)(...values)).then((result) =>
    process.send?.({ result }),
  );
});
