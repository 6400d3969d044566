import { setTimeout as delay } from "node:timers/promises";
import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import { allHold, type Finding } from "../report/Finding.ts";
import { startOwnServer, type OwnServer } from "../servers/ownServers.ts";
import { abandon, STAGES, type Stage } from "./abandon.ts";

const KINDS = STAGES.flatMap((stage) => PROTOCOLS.map((protocol) => ({ stage, protocol })));
const AT_ONCE = 100;
/** So that what the server loads and compiles on first use is there before the first count. */
const WARM_UP_SESSIONS = 500;
/** Compiled code comes and goes by a little. At 5,000 sessions this is about 400 bytes each. */
const MEMORY_SLACK_MB = 2;

const HELD_SEAT_MS = 61_000;
/** Each time-out, and the stages whose sessions may outlive it. */
const TIME_OUTS: { name: string; ms: number; outlivedBy: Stage[] }[] = [
  { name: "1 min", ms: HELD_SEAT_MS, outlivedBy: ["unjoined", "paused"] },
  { name: "5 min", ms: 5 * 60_000, outlivedBy: ["paused"] },
  { name: "2 h", ms: 2 * 60 * 60_000, outlivedBy: [] },
];
/** Real timers do not skip: a sleeping room looks at the time every 5 s, and Colyseus keeps a reservation for 15 s. */
const PATIENCE_MS = 30_000;

/** Sessions are abandoned at every stage, over both protocols. When they have lapsed, nothing of them may be left. */
export async function stressLeaks(sessions: number): Promise<Finding[]> {
  const server = await startOwnServer({ withProbe: true });
  const cold = await server.probe("census");
  showProgress(`Warming up with ${WARM_UP_SESSIONS} abandoned sessions`);
  await abandonMany(server, WARM_UP_SESSIONS);
  await server.probe(
    "skipTime",
    TIME_OUTS.reduce((sum, { ms }) => sum + ms, 0),
  );
  await settled(
    () => server.openRooms(),
    (rooms) => rooms === 0,
  );
  const before = await settled(
    () => server.probe("census"),
    ({ rooms, sockets }) => rooms === 0 && sockets <= cold.sockets,
  );

  await abandonMany(server, sessions);
  const findings: Finding[] = [];
  for (const { name, ms, outlivedBy } of TIME_OUTS) {
    showProgress(`Skipping ${name}, with ${await server.openRooms()} rooms open`);
    await server.probe("skipTime", ms);
    const most = plan(sessions).filter(({ stage }) => outlivedBy.includes(stage)).length;
    const rooms = await settled(
      () => server.openRooms(),
      (open) => open <= most,
    );
    findings.push({
      what: `Of ${sessions} abandoned sessions, open ${name} on`,
      found: `${rooms}`,
      wanted: `at most ${most}`,
      holds: rooms <= most,
    });
  }

  const compare = (after: typeof before): Finding[] => [
    ...(["rooms", "timers", "sockets"] as const).map((kind) => ({
      what: `Objects in memory: ${kind}`,
      found: `${before[kind]} before, ${after[kind]} after`,
      wanted: kind === "rooms" ? "none" : "no more",
      holds: after[kind] <= (kind === "rooms" ? 0 : before[kind]),
    })),
    compareMemory("Heap", before.heapBytes, after.heapBytes),
    compareMemory("Buffers", before.externalBytes, after.externalBytes),
  ];
  findings.push(...(await settled(async () => compare(await server.probe("census")), allHold)));
  const { loggedErrors, output } = server.child;
  if (loggedErrors > 0) showProgress(output);
  await server.stop();
  return [
    ...findings,
    { what: "Errors logged meanwhile", found: `${loggedErrors}`, wanted: "none", holds: loggedErrors === 0 },
  ];
}

function plan(sessions: number): typeof KINDS {
  return Array.from({ length: Math.ceil(sessions / KINDS.length) }, () => KINDS)
    .flat()
    .slice(0, sessions);
}

async function abandonMany(server: OwnServer, sessions: number): Promise<void> {
  const kinds = plan(sessions);
  for (let done = 0; done < sessions; done += AT_ONCE) {
    if (done > 0) await server.probe("skipTime", HELD_SEAT_MS);
    if (done > 0 && done % 1000 === 0) showProgress(`Abandoned ${done} of ${sessions} sessions`);
    await Promise.all(
      kinds.slice(done, done + AT_ONCE).map(({ protocol, stage }) => abandon(server.url, protocol, stage)),
    );
  }
  // The server must have heard of the last cut sockets before their time is skipped.
  await settled(
    () => server.openClients(),
    (clients) => clients === 0,
  );
}

/** The first reading that is good, or the last one when patience runs out. */
async function settled<Reading>(
  read: () => Promise<Reading>,
  isGood: (reading: Reading) => boolean,
): Promise<Reading> {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    const reading = await read();
    if (isGood(reading) || performance.now() > deadline) return reading;
    await delay(1000);
  }
}

function compareMemory(what: string, before: number, after: number): Finding {
  const inMB = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  return {
    what: `${what} after a full collection`,
    found: `${inMB(before)} before, ${inMB(after)} after`,
    wanted: `within ${MEMORY_SLACK_MB} MB`,
    holds: after - before <= MEMORY_SLACK_MB * 2 ** 20,
  };
}
