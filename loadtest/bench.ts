import { writeFile } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, type } from "node:os";
import { Command, Option } from "commander";
import { ROUND_SECONDS } from "../src/protocol/bounds.ts";
import { benchCost, type Size } from "./bench/cost.ts";
import { updateManual } from "./bench/manual.ts";
import { benchMemory } from "./bench/memory.ts";
import { plotCost } from "./bench/plot.ts";
import { benchProfile } from "./bench/profile.ts";
import { rampUp } from "./bench/ramp.ts";
import { capacityFindings, scaleFindings } from "./bench/rampFindings.ts";
import { benchSaving } from "./bench/saving.ts";
import { PROTOCOLS } from "./clients/Client.ts";
import { runAndExit, someOf, wholeNumber } from "./commandLine.ts";
import { describeFindings } from "./report/Finding.ts";

const TABLE_PARTS = ["cost", "saving", "scale", "capacity", "memory"] as const;
const PARTS = [...TABLE_PARTS, "profile"] as const;

interface Flags extends Size {
  parts: (typeof PARTS)[number][];
  roundSeconds: number;
  plot?: string;
  docs?: true;
}

async function bench({ parts, roundSeconds, plot, docs, ...size }: Flags): Promise<boolean> {
  const wants = (part: Flags["parts"][number]) => parts.includes(part);
  if (plot && !wants("scale")) throw new Error("--plot needs the part `scale`");
  for (const protocol of wants("profile") ? PROTOCOLS : []) console.log(await benchProfile(protocol, size));

  const [loadBefore = 0] = loadavg();
  const findings = wants("cost") ? await benchCost(size) : [];
  if (wants("saving")) findings.push(...(await benchSaving(size)));
  const ramps = wants("scale") || wants("capacity") ? await rampUp(size.runs, wants("capacity")) : undefined;
  if (ramps && wants("scale")) findings.push(...scaleFindings(ramps));
  if (ramps && wants("capacity")) findings.push(...capacityFindings(ramps));
  if (wants("memory")) findings.push(...(await benchMemory(roundSeconds)));

  const machine = `${type()}, ${availableParallelism()} cores (${cpus()[0]?.model.trim() ?? "unknown"})`;
  const figures = `${describeFindings(findings)}\n\nMedians of ${size.runs}, on Node ${process.versions.node} and ${machine}, whose load average was ${loadBefore.toFixed(1)} at the start.`;
  if (findings.length > 0) console.log(figures);
  if (ramps && plot) await writeFile(plot, plotCost(ramps));
  if (ramps && docs) await updateManual(figures, plotCost(ramps));
  return findings.every(({ holds }) => holds);
}

const flags = new Command("npm run bench --")
  .description(
    "Measures the server beside a floor server, on loopback. Exits with 1 if a figure misses its bound.",
  )
  .option("--parts <list>", `some of ${PARTS.join(", ")}`, someOf(PARTS), [...TABLE_PARTS])
  .option("--runs <number>", "samples behind each median", wholeNumber(1, 15), 3)
  .option("--rooms <number>", "rooms for cost, saving and profile", wholeNumber(1, 1000), 80)
  .option("--seconds <number>", "length of a run of those three", wholeNumber(1, 45), 12)
  .option(
    "--round-seconds <number>",
    "length of a round for memory",
    wholeNumber(ROUND_SECONDS.min, ROUND_SECONDS.max),
    8,
  )
  .option("--plot <file>", "write cost against rooms to this SVG file")
  .addOption(new Option("--docs", "write the table and the plot into docs/").conflicts("parts"))
  .parse()
  .opts<Flags>();

await runAndExit(() => bench(flags));
