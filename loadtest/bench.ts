import { writeFile } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, type } from "node:os";
import { Command } from "commander";
import { ROUND_SECONDS } from "../src/protocol/bounds.ts";
import { benchCost, type Size } from "./bench/cost.ts";
import { benchGuess } from "./bench/guess.ts";
import { describeFigures, PLOT, updateManual, type Run } from "./bench/manual.ts";
import { benchMemory } from "./bench/memory.ts";
import { benchPageSize } from "./bench/pageSize.ts";
import { plotCost } from "./bench/plot.ts";
import { benchProfile } from "./bench/profile.ts";
import { benchProgress } from "./bench/progress.ts";
import { rampUp, type Ramps } from "./bench/ramp.ts";
import { capacityFindings, scaleFindings } from "./bench/rampFindings.ts";
import { benchSaving } from "./bench/saving.ts";
import { benchSignUps } from "./bench/signUps.ts";
import { benchSnake } from "./bench/snake.ts";
import { benchSnakePage } from "./bench/snakePage.ts";
import { measureWords } from "./bench/words.ts";
import { benchWordSet } from "./bench/wordSet.ts";
import { PROTOCOLS } from "./clients/Client.ts";
import { runAndExit, showProgress, someOf, wholeNumber } from "./commandLine.ts";
import type { Finding } from "./report/Finding.ts";

interface Flags extends Size {
  parts: string[];
  roundSeconds: number;
  plot?: string;
  docs?: true;
}

let ramps: Promise<Ramps> | undefined;
/** `scale` and `capacity` share one climb. */
const climb = ({ runs, parts }: Flags) => (ramps ??= rampUp(runs, parts.includes("capacity")));

const PARTS = {
  cost: benchCost,
  saving: benchSaving,
  scale: async (flags) => scaleFindings(await climb(flags)),
  capacity: async (flags) => capacityFindings(await climb(flags)),
  memory: ({ roundSeconds }) => benchMemory(roundSeconds),
  snake: benchSnake,
  guess: benchGuess,
  wordSet: benchWordSet,
  signUps: benchSignUps,
  pageSize: benchPageSize,
  snakePage: benchSnakePage,
  words: measureWords,
  progress: benchProgress,
} satisfies Record<string, (flags: Flags) => Promise<Finding[]>>;
const TABLE_PARTS = Object.keys(PARTS) as (keyof typeof PARTS)[];
const ALL_PARTS = [...TABLE_PARTS, "profile"];

async function bench(flags: Flags): Promise<boolean> {
  const { parts, plot, docs, runs } = flags;
  if (plot && !parts.includes("scale")) throw new Error("--plot needs the part `scale`");
  for (const protocol of parts.includes("profile") ? PROTOCOLS : [])
    console.log(await benchProfile(protocol, flags));

  const machine = `${type()}, ${availableParallelism()} cores (${cpus()[0]?.model.trim() ?? "unknown"})`;
  const conditions = `with \`--runs ${runs}\`, on Node ${process.versions.node} and ${machine}, whose load average was ${(loadavg()[0] ?? 0).toFixed(1)} at the start.`;
  const run: Run = { findings: new Map(), conditions };
  for (const part of TABLE_PARTS.filter((name) => parts.includes(name))) {
    showProgress(`Measuring ${part}`);
    run.findings.set(part, await PARTS[part](flags));
    // After each part, so that one that fails later costs no figures.
    if (docs) await updateManual(run, TABLE_PARTS);
    for (const file of part === "scale" ? [plot, docs && PLOT] : []) {
      if (file) await writeFile(file, plotCost(await climb(flags)));
    }
  }
  if (run.findings.size > 0) console.log(describeFigures(run, TABLE_PARTS));
  return [...run.findings.values()].flat().every(({ holds }) => holds);
}

const flags = new Command("npm run bench --")
  .description(
    "Measures the server beside a floor server, on loopback. Exits with 1 if a figure misses its bound.",
  )
  .option("--parts <list>", `some of ${ALL_PARTS.join(", ")}`, someOf(ALL_PARTS), TABLE_PARTS)
  .option("--runs <number>", "samples behind each median", wholeNumber(1, 15), 3)
  .option("--rooms <number>", "rooms for cost, saving, snake, guess and profile", wholeNumber(1, 1000), 80)
  .option("--seconds <number>", "length of a run of cost, saving and profile", wholeNumber(1, 45), 12)
  .option(
    "--round-seconds <number>",
    "length of a round for memory",
    wholeNumber(ROUND_SECONDS.min, ROUND_SECONDS.max),
    8,
  )
  .option("--plot <file>", "write cost against rooms to this SVG file")
  .option("--docs", "write these parts' figures into docs/, and keep the others'")
  .parse()
  .opts<Flags>();

await runAndExit(() => bench(flags));
