import { setTimeout as delay } from "node:timers/promises";
import { SnakeState } from "../../src/games/snake/state.ts";
import { stateOf } from "../games/BotGame.ts";
import { snake, tourCells, tourDirection } from "../games/snake.ts";
import type { Finding } from "../report/Finding.ts";
import { percent } from "../report/markdown.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { medianSample } from "./medians.ts";
import { Trial, type Sample, type Size } from "./Trial.ts";

const LENGTHS = [3, 100];
const SAMPLE_SECONDS = 4;
const MOST_KB = 1;
/** Samples differ by about this much, with the foods that happen to be eaten. */
const MOST_DIFFERENCE = 0.05;
/** Of 10. */
const LEAST_MOVES_PER_SECOND = 9.5;

/** One server plays on while a preloaded script lays all snakes out anew, short and long by turns. */
export async function benchSnake({ rooms, runs }: Size): Promise<Finding[]> {
  const trial = new Trial(await startOwnServer({ withProbe: true }), "colyseus", { game: snake });
  await trial.growTo(rooms, 2000);
  const presenters = trial.school.rooms.map(({ people }) => people.presenter);
  const samples = LENGTHS.map((): Sample[] => []);
  for (let run = 1; run <= runs; run++) {
    for (const [index, length] of LENGTHS.entries()) {
      await trial.server.probe(
        "laySnakes",
        presenters.map(({ code }) => code),
        snakesOf(length),
      );
      await delay(500);
      samples[index]?.push(await trial.sample(SAMPLE_SECONDS));
      const snakes = presenters.flatMap((presenter) => [...stateOf(presenter, SnakeState).snakes.values()]);
      if (snakes.some(({ body }) => body.length < length))
        throw new Error(`A snake of ${length} cells has crashed`);
    }
  }
  await trial.end();

  const medians = samples.map(medianSample);
  const [short = NaN, long = NaN] = medians.map(({ kBPerClientSecond }) => kBPerClientSecond);
  return [
    ...medians.flatMap(
      ({ kBPerClientSecond: kB, cpuMsPerRoomSecond: cpu, stepsPerSecond, faults }, index) => {
        const name = `Eight snakes of ${LENGTHS[index] ?? 0} cells`;
        return [
          { what: `${name}: CPU, at ${rooms} rooms`, found: `${cpu.toFixed(2)} ms` },
          {
            what: `${name}: bytes; moves; faults`,
            found: `${kB.toFixed(2)} kB; ${stepsPerSecond.toFixed(1)}; ${faults}`,
            wanted: `under ${MOST_KB} kB; ${LEAST_MOVES_PER_SECOND} or more; 0`,
            holds: kB < MOST_KB && stepsPerSecond >= LEAST_MOVES_PER_SECOND && faults === 0,
          },
        ];
      },
    ),
    {
      what: "Bytes that the longer snakes add",
      found: percent(long / short - 1),
      wanted: `at most ${percent(MOST_DIFFERENCE)}`,
      holds: long / short - 1 <= MOST_DIFFERENCE,
    },
  ];
}

/** Evenly spread along their tour. */
function snakesOf(length: number) {
  const tour = tourCells();
  const count = snake.people.length - 1;
  return Array.from({ length: count }, (_, index) => {
    const body = tour.slice((index * tour.length) / count).slice(0, length);
    return { body, direction: tourDirection(body.at(-2) ?? 0) };
  });
}
