import { guess } from "../games/guess.ts";
import { checkScores } from "../play/checkScores.ts";
import type { RoundResult } from "../play/Classroom.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import type { Size } from "./cost.ts";
import { Trial } from "./Trial.ts";

const MOST_KB = 1;
/** Two cards. */
const ROUND_SECONDS = 40;

/** One whole round in every room, and then as many rooms of hippos on a fresh server. */
export async function benchGuess({ rooms, seconds }: Size): Promise<Finding[]> {
  const trial = new Trial(await startOwnServer(), "colyseus", { game: guess });
  await trial.school.growTo(rooms);
  let results: RoundResult[] = [];
  const {
    kBPerClientSecond: kB,
    cpuMsPerRoomSecond: cpu,
    faults,
  } = await trial.during(async () => {
    results = await trial.school.playRound(ROUND_SECONDS);
  });
  await trial.end();
  const unfinished = checkScores(results).disagreements.length;
  if (unfinished > 0)
    throw new Error(`${unfinished} guessing rounds did not end, so their cost says nothing`);

  const pond = await Trial.of("colyseus");
  await pond.growTo(rooms);
  const hippos = (await pond.sample(seconds)).cpuMsPerRoomSecond;
  await pond.end();

  return [
    {
      what: "A guessing room of 32: kB per client and second over a round; faults",
      found: `${kB.toFixed(2)}; ${faults}`,
      wanted: `under ${MOST_KB}; 0`,
      holds: kB < MOST_KB && faults === 0,
    },
    {
      what: `A guessing room of 32: CPU per room and second, at ${rooms} rooms`,
      found: `${(cpu / hippos).toFixed(2)} × hippos (${cpu.toFixed(2)} ms to ${hippos.toFixed(2)} ms)`,
      wanted: "at most 1 ×",
      holds: cpu <= hippos,
    },
  ];
}
