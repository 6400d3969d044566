import { setTimeout as delay } from "node:timers/promises";
import { ROUND_SECONDS } from "../../src/protocol/bounds.ts";
import { showProgress } from "../commandLine.ts";
import { EVERY_STEP_STEERING } from "../games/Hippo.ts";
import { School } from "../play/School.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { medianSample } from "./medians.ts";
import { describeSmoothness, measureSmoothness, smoothnessFindings } from "./smoothness.ts";
import type { Size } from "./Trial.ts";

const SESSIONS_PER_SECOND = 10;
/** The last that were taken need this long to have all their waves in flight. */
const LAST_MS = 6000;

/** Classes that arrive at a steady rate, on each protocol by turns, and play as soon as they are seated. */
class Arrivals {
  offered = 0;
  refused = 0;
  readonly #seatings: Promise<unknown>[] = [];

  constructor(private readonly school: School) {}

  async offerUntil(isEnough: () => boolean): Promise<void> {
    const done = Promise.withResolvers<undefined>();
    const pace = setInterval(() => {
      if (isEnough()) done.resolve(undefined);
      else this.#seatings.push(this.#offer());
    }, 1000 / SESSIONS_PER_SECOND);
    await done.promise;
    clearInterval(pace);
  }

  async allAnswered(): Promise<void> {
    await Promise.all(this.#seatings);
  }

  async #offer(): Promise<void> {
    const protocol = this.offered++ % 2 === 0 ? "json" : "colyseus";
    try {
      const room = await this.school.open({ protocol, steering: EVERY_STEP_STEERING[protocol] });
      void room.playRound(ROUND_SECONDS.max);
    } catch (error) {
      if (String(error).includes("SERVER_FULL")) this.refused++;
      else this.school.seen.countError(String(error));
    }
  }
}

/** A server is offered twice as many sessions as it takes. Each run has a fresh one. */
export async function benchOverload({ runs, mostRooms }: Size): Promise<Finding[]> {
  const samples = [];
  while (samples.length < runs) samples.push(await overload(mostRooms));
  const { taken, offered, refused, ...smoothness } = medianSample(samples);
  return [
    {
      what: "Sessions offered; taken; refused",
      found: `${offered}; ${taken}; ${refused} (the thread is ${percent(smoothness.busyShare)} busy)`,
      wanted: "half are refused",
      holds: taken > 0 && refused >= taken,
    },
    ...smoothnessFindings("The rounds that it took", smoothness),
  ];
}

async function overload(mostRooms: number) {
  const server = await startOwnServer({ withProbe: true, settings: { REFUSE_WHEN_BUSY: "on" } });
  const school = new School(server.url, { protocol: "both", watching: "presenter" });
  const arrivals = new Arrivals(school);
  const mustStop = () => school.rooms.length >= mostRooms || Object.keys(school.seen.errors).length > 0;

  await arrivals.offerUntil(() => arrivals.refused > 0 || mustStop());
  const smoothness = await measureSmoothness(server, school, async () => {
    await arrivals.offerUntil(() => 2 * arrivals.refused >= arrivals.offered || mustStop());
    await arrivals.allAnswered();
    await delay(LAST_MS);
  });
  school.close();
  await server.stop();

  const { offered, refused } = arrivals;
  showProgress(`${refused} of ${offered} sessions refused: ${describeSmoothness(smoothness)}`);
  return { offered, refused, taken: school.rooms.length, ...smoothness };
}
