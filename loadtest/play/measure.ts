import { monitorEventLoopDelay } from "node:perf_hooks";
import { PROTOCOLS, type ProtocolName } from "../clients/Client.ts";
import type { Target } from "../servers/Target.ts";
import type { Spread } from "./Observations.ts";
import type { School } from "./School.ts";

/** Past either of these, a gap that the bots see may well be of their own making. */
const GENERATOR_LIMITS = { cpuShare: 0.9, lateP99Ms: 20 };
const LOOP_SAMPLE_MS = 5;

export interface ClientFigures {
  clients: number;
  kBPerClientSecond: number;
  stepGapMs: Spread | null;
  pickToScreenMs: Spread | null;
}

export interface Measurement {
  rooms: number;
  seconds: number;
  /** Null where the server does not tell. A CPU share is of one core. */
  server: { cpuMsPerRoomSecond: number; cpuShare: number; residentMB: number } | null;
  protocols: Partial<Record<ProtocolName, ClientFigures>>;
  errors: Record<string, number>;
  generator: { cpuShare: number; lateP99Ms: number; isBottleneck: boolean };
}

/** Measures while `period` runs. If each room plays for only a part of it, `playedSeconds` says for how long. */
export async function measure(
  target: Target,
  school: School,
  period: () => Promise<unknown>,
  playedSeconds?: number,
): Promise<Measurement> {
  const loop = monitorEventLoopDelay({ resolution: LOOP_SAMPLE_MS });
  const before = await takeReadings(target, school);
  school.seen.forgetDurations();
  loop.enable();
  await period();
  loop.disable();
  const after = await takeReadings(target, school);

  const rooms = school.rooms.length;
  const elapsed = (after.at - before.at) / 1000;
  const seconds = playedSeconds ?? elapsed;
  const protocols: Measurement["protocols"] = {};
  for (const protocol of PROTOCOLS) {
    const clients = school.clients.filter((client) => client.protocol === protocol).length;
    if (clients === 0) continue;
    const { stepGaps, pickLatencies } = school.seen.by[protocol];
    const kBPerClientSecond = (after.bytes[protocol] - before.bytes[protocol]) / 1000 / clients / seconds;
    protocols[protocol] = {
      clients,
      kBPerClientSecond,
      stepGapMs: stepGaps.spread,
      pickToScreenMs: pickLatencies.spread,
    };
  }

  const cpuSeconds = after.usage && before.usage ? after.usage.cpuSeconds - before.usage.cpuSeconds : NaN;
  const server = after.usage && {
    cpuMsPerRoomSecond: (cpuSeconds * 1000) / rooms / seconds,
    cpuShare: cpuSeconds / elapsed,
    residentMB: after.usage.residentBytes / 2 ** 20,
  };
  const cpuShare = (after.ownCpuSeconds - before.ownCpuSeconds) / elapsed;
  const lateP99Ms = Math.max(0, loop.percentile(99) / 1e6 - LOOP_SAMPLE_MS);
  const isBottleneck = cpuShare > GENERATOR_LIMITS.cpuShare || lateP99Ms > GENERATOR_LIMITS.lateP99Ms;
  const errors = { ...school.seen.errors };
  return { rooms, seconds, server, protocols, errors, generator: { cpuShare, lateP99Ms, isBottleneck } };
}

/** Errors and lost sockets. */
export function faultsIn({ errors }: Measurement): number {
  return Object.values(errors).reduce((sum, count) => sum + count, 0);
}

async function takeReadings(target: Target, school: School) {
  const usage = await target.usage();
  const bytes = { colyseus: 0, json: 0 };
  for (const { protocol, socket } of school.clients) bytes[protocol] += socket.wire.bytesRead;
  const { user, system } = process.cpuUsage();
  return { at: performance.now(), usage, bytes, ownCpuSeconds: (user + system) / 1e6 };
}
