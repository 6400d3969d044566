import { writeFile } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, type } from "node:os";
import { Command } from "commander";
import { ROUND_SECONDS } from "../src/protocol/bounds.ts";
import { benchBusy } from "./bench/busy.ts";
import { COSTED, costFindings, guessFindings, measureCosts, type Costs } from "./bench/cost.ts";
import { benchHolds } from "./bench/holds.ts";
import { CLASSES, type StoreSize } from "./bench/largeStore.ts";
import { describeFigures, PLOT, updateManual, type Run } from "./bench/manual.ts";
import { benchMemory } from "./bench/memory.ts";
import { benchOverload } from "./bench/overload.ts";
import { benchPageSize } from "./bench/pageSize.ts";
import { plotCost } from "./bench/plot.ts";
import { benchProfile } from "./bench/profile.ts";
import { benchProgress } from "./bench/progress.ts";
import { benchSaving } from "./bench/saving.ts";
import { measureScale, scaleFindings } from "./bench/scale.ts";
import { benchSignUps } from "./bench/signUps.ts";
import { benchSnake } from "./bench/snake.ts";
import { benchSnakePage } from "./bench/snakePage.ts";
import type { Size } from "./bench/Trial.ts";
import { benchWords } from "./bench/words.ts";
import { benchWordSet } from "./bench/wordSet.ts";
import { PROTOCOLS } from "./clients/Client.ts";
import { describeError, runAndExit, showProgress, someOf, wholeNumber } from "./commandLine.ts";
import { allHold, type Finding } from "./report/Finding.ts";
import { ServerProcess } from "./servers/ServerProcess.ts";

interface Flags extends Size, StoreSize {
  parts: string[];
  roundSeconds: number;
  plot?: string;
  docs?: true;
}

let costs: Promise<Costs> | undefined;

/** `cost` and `guess` share their runs, since both need the hippos' figure. */
function costsFor(flags: Flags): Promise<Costs> {
  const all = Object.entries(COSTED).flatMap(([part, some]) => (flags.parts.includes(part) ? some : []));
  return (costs ??= measureCosts(all, flags));
}

async function benchScale({ runs, plot, docs }: Flags): Promise<Finding[]> {
  const scale = await measureScale(runs);
  for (const file of [plot, docs && PLOT]) if (file) await writeFile(file, plotCost(scale));
  return scaleFindings(scale);
}

/** In the table's order. */
const PARTS = {
  cost: async (flags) => costFindings(await costsFor(flags), flags.rooms),
  guess: async (flags) => guessFindings(await costsFor(flags), flags.rooms),
  snake: benchSnake,
  busy: benchBusy,
  overload: benchOverload,
  memory: benchMemory,
  holds: benchHolds,
  progress: benchProgress,
  scale: benchScale,
  saving: benchSaving,
  wordSet: benchWordSet,
  signUps: benchSignUps,
  pageSize: benchPageSize,
  snakePage: benchSnakePage,
  words: benchWords,
} satisfies Record<string, (flags: Flags) => Promise<Finding[]>>;
const TABLE_PARTS = Object.keys(PARTS) as (keyof typeof PARTS)[];
const ALL_PARTS = [...TABLE_PARTS, "profile"];

async function bench(flags: Flags): Promise<boolean> {
  const { parts, plot, docs, runs } = flags;
  if (plot && !parts.includes("scale")) throw new Error("--plot needs the part `scale`");
  if (parts.includes("profile"))
    for (const protocol of PROTOCOLS) console.log(await benchProfile(protocol, flags));

  const machine = `${type()}, ${availableParallelism()} cores (${cpus()[0]?.model.trim() ?? "unknown"})`;
  const conditions = `with \`--runs ${runs}\`, on Node ${process.versions.node} and ${machine}, whose load average was ${(loadavg()[0] ?? 0).toFixed(1)} at the start.`;
  const run: Run = { findings: new Map(), conditions };
  for (const part of TABLE_PARTS.filter((name) => parts.includes(name))) {
    showProgress(`Measuring ${part}`);
    const began = performance.now();
    run.findings.set(part, await PARTS[part](flags).catch(giveUpPart));
    showProgress(`Measuring ${part} took ${((performance.now() - began) / 1000).toFixed(0)} s`);
    // After each part, so that a run that is cut short keeps its figures.
    if (docs) await updateManual(run, TABLE_PARTS);
  }
  if (run.findings.size > 0) console.log(describeFigures(run, TABLE_PARTS));
  return allHold([...run.findings.values()].flat());
}

/** The later parts still run, and its servers must not load the machine meanwhile. */
async function giveUpPart(error: unknown): Promise<Finding[]> {
  showProgress(describeError(error));
  await ServerProcess.stopAll();
  return [{ what: "The part ran to its end", found: "no", wanted: "yes", holds: false }];
}

const flags = new Command("npm run bench --")
  .description(
    "Measures the server beside a floor server, on loopback. Exits with 1 if a figure misses its bound.",
  )
  .option("--parts <list>", `some of ${ALL_PARTS.join(", ")}`, someOf(ALL_PARTS), TABLE_PARTS)
  .option("--runs <number>", "samples behind each median", wholeNumber(1, 15), 3)
  .option(
    "--rooms <number>",
    "rooms for cost, guess, snake, holds, saving and profile",
    wholeNumber(1, 1000),
    80,
  )
  .option("--most-rooms <number>", "the most rooms for busy and overload", wholeNumber(1, 2000), 1500)
  .option("--seconds <number>", "length of a run of cost, saving and profile", wholeNumber(1, 45), 12)
  .option(
    "--round-seconds <number>",
    "length of a round for memory",
    wholeNumber(ROUND_SECONDS.min, ROUND_SECONDS.max),
    8,
  )
  .option(
    "--class-rounds <number>",
    `rounds of each of the ${CLASSES} classes in the large store`,
    wholeNumber(30, 1000),
    1000,
  )
  .option("--keep-store <folder>", "keep the large store in this folder, and use it again if it is there")
  .option("--plot <file>", "write cost against rooms to this SVG file")
  .option("--docs", "write these parts' figures into docs/, and keep the others'")
  .parse()
  .opts<Flags>();

await runAndExit(() => bench(flags));
