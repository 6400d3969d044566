// npm run fuzz -- --messages 1000000 --seed 1
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { WORD_PROPERTIES } from "../words/properties.ts";
import { badFrames } from "./bad-frames.ts";
import { badRequests } from "./bad-requests.ts";
import { FUZZED_GAMES } from "./games.ts";
import { patchesOf } from "./patches.ts";
import { mixedPlay, play } from "./play.ts";
import { retroPlay } from "./retro-play.ts";
import { Target } from "./Target.ts";

/** One bout: these run in turn against a new server. */
const BOUT = [
  ...FUZZED_GAMES.map((game) => [badFrames(game), { lanes: 2, runs: 25 }]),
  [badRequests, { lanes: 1, runs: 10 }],
  [retroPlay({ length: 800 }), { lanes: 8, runs: 1 }],
  ...[true, false].flatMap((midRound) => [
    [mixedPlay({ midRound, length: 800 }), { lanes: 10, runs: 1 }],
    ...FUZZED_GAMES.map((game) => [play(game, { midRound, length: 800 }), { lanes: 12, runs: 1 }]),
  ]),
];
/** After each bout, with the number of their cases. They need no server, so they count as no messages. */
const WITHOUT_SERVER = [
  ...FUZZED_GAMES.map((game) => [patchesOf(game), 25]),
  ...Object.values(WORD_PROPERTIES).map((property) => [property, 1000]),
];
/** More than any property has lanes, so that no two lanes share a seed. */
const SEEDS_PER_PROPERTY = 100;

function wholeNumber(flag, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  console.error(`--${flag} must be a whole number of up to 9 digits, not "${text}"`);
  process.exit(2);
}

const { values } = parseArgs({
  options: {
    messages: { type: "string", default: "100000" },
    seed: { type: "string", default: String(randomInt(1_000_000)) },
  },
});
const wanted = wholeNumber("messages", values.messages);
const seed = wholeNumber("seed", values.seed);

const totals = {};
const handled = () => Object.values(totals).reduce((sum, count) => sum + count, 0);
const witnessed = new Set();
let otherCases = 0;
let nextSeed = seed;
console.log(`Fuzzing with seed ${seed}`);

for (let bout = 0; handled() < wanted; bout++) {
  const target = await Target.start(bout % 3 === 2 ? "trusted" : "verified");
  try {
    for (const [property, size] of BOUT) {
      await target.check(property, { ...size, seed: (nextSeed += SEEDS_PER_PROPERTY) });
    }
  } finally {
    await target.stop();
  }
  for (const [property, numRuns] of WITHOUT_SERVER) {
    fc.assert(property, { seed: nextSeed, numRuns, unbiased: true, endOnFailure: true });
    otherCases += numRuns;
  }
  for (const [kind, count] of Object.entries(target.handled)) totals[kind] = (totals[kind] ?? 0) + count;
  for (const type of target.witnessed) witnessed.add(type);
  console.log(`${handled()} of ${wanted}`);
}

console.table(totals);
console.log(`Witnessed: ${[...witnessed].sort().join(", ")}`);
console.log(
  `Clean: seed ${seed}, ${handled()} messages and ${otherCases} cases without a server in ${Math.round(process.uptime())} s`,
);
