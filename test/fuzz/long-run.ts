// npm run fuzz -- --messages 1000000 --seed 1
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { badFrames } from "./bad-frames.ts";
import { badRequests } from "./bad-requests.ts";
import { mixedPlay } from "./mixed-play.ts";
import { Target } from "./Target.ts";

/** One bout: these run in turn against a new server. */
const BOUT = [
  [badFrames, { lanes: 2, runs: 90 }],
  [badRequests, { lanes: 1, runs: 5 }],
  [mixedPlay({ midRound: true, length: 800 }), { lanes: 16, runs: 1 }],
  [mixedPlay({ midRound: false, length: 800 }), { lanes: 12, runs: 1 }],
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

const totals = { frames: 0, commands: 0, requests: 0 };
const handled = () => totals.frames + totals.commands + totals.requests;
let catches = 0;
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
  for (const kind of Object.keys(totals)) totals[kind] += target.handled[kind];
  catches += target.catches;
  console.log(`${handled()} of ${wanted}`);
}

console.log(
  `Clean: seed ${seed}, ${handled()} messages in ${Math.round(process.uptime())} s ` +
    `(${totals.frames} bad frames, ${totals.commands} commands, ${totals.requests} bad requests; ${catches} catches)`,
);
