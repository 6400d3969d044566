import { setTimeout as delay } from "node:timers/promises";
import { ROUND_SECONDS } from "../../src/protocol/bounds.ts";
import type { ProtocolName } from "../clients/Client.ts";
import type { BotGame } from "../games/BotGame.ts";
import type { Steering } from "../games/Hippo.ts";
import type { Classroom } from "../play/Classroom.ts";
import { faultsIn, measure } from "../play/measure.ts";
import { School } from "../play/School.ts";
import { startFloor, startOwnServer, startPlainColyseus } from "../servers/ownServers.ts";
import type { Target } from "../servers/Target.ts";

export const SUBJECT_NAMES = {
  floor: "Floor",
  json: "JSON clients",
  colyseus: "Colyseus clients",
  plain: "A plain Colyseus room",
};
export type Subject = keyof typeof SUBJECT_NAMES;

/** The benchmark's flags of these names. */
export interface Size {
  rooms: number;
  mostRooms: number;
  runs: number;
  seconds: number;
}

/** By then a new room has two waves in flight, as it will have for the rest of its round. */
const SETTLE_MS = 6000;

export interface Sample {
  seconds: number;
  cpuMsPerRoomSecond: number;
  kBPerClientSecond: number;
  gapP99Ms: number;
  stepsPerSecond: number;
  /** Errors and lost sockets. */
  faults: number;
  generatorShare: number;
  generatorIsBottleneck: boolean;
}

/** One server under the benchmark's workload, in rounds that outlast the measuring. */
export class Trial<Server extends Target = Target> {
  readonly school: School;

  constructor(
    readonly server: Server,
    private readonly protocol: ProtocolName,
    { steering = "sweep", game }: { steering?: Steering; game?: BotGame } = {},
  ) {
    this.school = new School(server.url, { protocol, steering, watching: "presenter" }, game);
  }

  static async of(subject: Subject, steering?: Steering): Promise<Trial> {
    if (subject === "floor") return new Trial(await startFloor(), "json", { steering });
    if (subject === "plain") return new Trial(await startPlainColyseus(), "colyseus", { steering });
    return new Trial(await startOwnServer(), subject, { steering });
  }

  async growTo(rooms: number, settleMs?: number): Promise<void> {
    await this.play(await this.school.growTo(rooms), settleMs);
  }

  async play(rooms: Classroom[], settleMs = SETTLE_MS): Promise<void> {
    void this.school.playRound(ROUND_SECONDS.max, rooms);
    await delay(settleMs);
  }

  /** Best for a multiple of 3 s, the time from wave to wave. */
  sample(seconds: number): Promise<Sample> {
    return this.during(() => delay(seconds * 1000));
  }

  async during(period: () => Promise<unknown>): Promise<Sample> {
    const measured = await measure(this.server, this.school, period);
    const clients = measured.protocols[this.protocol];
    return {
      seconds: measured.seconds,
      cpuMsPerRoomSecond: measured.server?.cpuMsPerRoomSecond ?? NaN,
      kBPerClientSecond: clients?.kBPerClientSecond ?? NaN,
      gapP99Ms: clients?.stepGapMs?.p99 ?? Infinity,
      stepsPerSecond: (clients?.stepGapMs?.count ?? 0) / measured.rooms / measured.seconds,
      faults: faultsIn(measured),
      generatorShare: measured.generator.cpuShare,
      generatorIsBottleneck: measured.generator.isBottleneck,
    };
  }

  async end(): Promise<void> {
    this.school.close();
    await this.server.stop();
  }
}
