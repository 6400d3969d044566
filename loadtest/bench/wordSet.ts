import { MAX_LABEL_LENGTH, MAX_SAY_LENGTH, WORDS_IN_SET } from "../../src/protocol/words.ts";
import { send } from "../clients/Client.ts";
import { PICKING } from "../games/hippos.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { Trial } from "./Trial.ts";

const ROOMS = 20;
const SAMPLE_SECONDS = 24;
/** Two samples of the same workload differ by about this much, with the foods that happen to be drawn. */
const MOST_ADDED = 0.02;

/** The longest labels there are. A food's id travels with it, so these are as long as the 24 foods' on average. */
const WORDS = Array.from({ length: WORDS_IN_SET.max }, (_, i) => ({
  id: PICKING.other.foods[i] ?? `w${String(i).padStart(5, "0")}`,
  label: String(i).padEnd(MAX_LABEL_LENGTH, "ü"),
  say: String(i).padEnd(MAX_SAY_LENGTH, "ü"),
  picture: "🦛",
}));

/** Rooms with the largest set of words and rooms with none, at the same time on one server. */
export async function benchWordSet(): Promise<Finding[]> {
  const server = await startOwnServer();
  const [own = NaN, builtIn = NaN] = await Promise.all(
    [WORDS, []].map(async (words) => {
      // Dashing hippos move at every step, so the bytes do not depend on when the generator's moves arrive.
      const trial = new Trial(server, "colyseus", { steering: "dash" });
      const presenters = (await trial.school.growTo(ROOMS)).map(({ people }) => people.presenter);
      for (const presenter of presenters) send(presenter, "SET_WORDS", { words });
      await trial.play(trial.school.rooms);
      const { kBPerClientSecond, faults } = await trial.sample(SAMPLE_SECONDS);
      trial.school.close();
      if (faults > 0 || presenters.some(({ state }) => state?.words.size !== words.length))
        throw new Error(`The rooms did not play with ${words.length} words of their own`);
      return kBPerClientSecond;
    }),
  );
  await server.stop();
  return [
    {
      what: `Bytes with ${WORDS.length} own words, and with none`,
      found: `${own.toFixed(3)} and ${builtIn.toFixed(3)} kB`,
      wanted: `the same, within ${MOST_ADDED * 100}%`,
      holds: own <= builtIn * (1 + MOST_ADDED),
    },
  ];
}
