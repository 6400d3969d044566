import { fork } from "node:child_process";
import { once } from "node:events";
import { PROTOCOLS } from "../clients/Client.ts";
import { showProgress } from "../commandLine.ts";
import { checkScores } from "../play/checkScores.ts";
import { School } from "../play/School.ts";
import type { Finding } from "../report/Finding.ts";
import { counts } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import type { Outcomes } from "./Mischief.ts";

const HEAP_MB = 256;
const MAX_GAP_MS = 250;
const TROUBLE_ANSWER_MS = 60_000;

/** A class plays a round over both protocols while others misbehave in every way that the limits name. */
export async function stressBystanders(seconds: number, only: RegExp): Promise<Finding[]> {
  const server = await startOwnServer({ heapMB: HEAP_MB });
  const school = new School(server.url, { protocol: "both", steering: "chase", watching: "everyone" });
  const [room] = await school.growTo(1);

  showProgress(`Bystanders play for ${seconds} s among troublemakers`);
  const trouble = fork(new URL("troublemakers.ts", import.meta.url), [
    server.url.port,
    room?.people.presenter.code ?? "",
    only.source,
  ]);
  const hear = async () =>
    (await once(trouble, "message", { signal: AbortSignal.timeout(TROUBLE_ANSWER_MS) })) as [Outcomes];
  await hear();
  const scores = checkScores(await school.playRound(seconds));
  trouble.send("report");
  const [outcomes] = await hear();
  trouble.kill();
  if (Object.keys(outcomes).length === 0) throw new Error(`No kind of mischief matches ${only.source}`);
  for (const [name, tally] of Object.entries(outcomes)) showProgress(`  ${name}: ${counts(tally)}`);

  const { isRunning, loggedErrors, output } = server.child;
  if (!isRunning || loggedErrors > 0) showProgress(output);
  school.close();
  await server.stop();

  const idle = Object.entries(outcomes).filter(([, tally]) => !tally.joined && !tally.connected);
  return [
    ...PROTOCOLS.map((protocol): Finding => {
      const gap = school.seen.by[protocol].stepGaps.spread?.max ?? Infinity;
      const what = `Longest step gap of a ${protocol} bystander`;
      return {
        what,
        found: `${gap.toFixed(0)} ms`,
        wanted: `at most ${MAX_GAP_MS} ms`,
        holds: gap <= MAX_GAP_MS,
      };
    }),
    none("Bystanders' errors and lost sockets", Object.keys(school.seen.errors)),
    none("Bystanders who end with other scores", scores.disagreements),
    none(
      "Kinds of mischief that never reached the server",
      idle.map(([name]) => name),
    ),
    {
      what: `The server, with a heap of ${HEAP_MB} MB`,
      found: `${isRunning ? "running" : "dead"}, ${loggedErrors} errors logged`,
      wanted: "running, none",
      holds: isRunning && loggedErrors === 0,
    },
  ];
}

function none(what: string, cases: string[]): Finding {
  for (const line of cases) showProgress(`${what}: ${line}`);
  return {
    what,
    found: cases.length > 0 ? `${cases.length}` : "none",
    wanted: "none",
    holds: cases.length === 0,
  };
}
