import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { medianSample } from "./medians.ts";
import { MOST_GAP_MS } from "./smoothness.ts";
import { Trial, type Sample, type Size } from "./Trial.ts";

const SIGN_UPS = 30;
const ROOMS = 20;
/** The server hashes one password at a time. */
const LAST_ANSWER_MS = 120_000;

/** Rooms of hippos play while a whole class signs up to Retro Snake. Each run has a fresh server. */
export async function benchSignUps({ runs }: Size): Promise<Finding[]> {
  const samples: Sample[] = [];
  while (samples.length < runs) {
    const trial = new Trial(await startOwnServer(), "json");
    await trial.growTo(ROOMS);
    const signUpAll = () =>
      Promise.all(Array.from({ length: SIGN_UPS }, (_, i) => signUp(trial.server.url, `child${i}`)));
    samples.push(await trial.during(signUpAll));
    await trial.end();
  }
  const { gapP99Ms, faults, seconds } = medianSample(samples);
  return [
    {
      what: `p99 step gap during ${SIGN_UPS} Retro sign-ups; faults`,
      found: `${gapP99Ms.toFixed(0)} ms; ${faults} (all are answered in ${seconds.toFixed(1)} s)`,
      wanted: `under ${MOST_GAP_MS} ms; 0`,
      holds: gapP99Ms < MOST_GAP_MS && faults === 0,
    },
  ];
}

async function signUp(server: URL, userName: string): Promise<void> {
  const response = await fetch(new URL("retro/users", server), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ userName, password: "a password", passwordConf: "a password" }),
    signal: AbortSignal.timeout(LAST_ANSWER_MS),
  });
  if (response.status !== 201) throw new Error(`A sign-up got ${response.status}: ${await response.text()}`);
}
