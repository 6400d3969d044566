import { Command } from "commander";
import { runAndExit, someOf, wholeNumber } from "./commandLine.ts";
import { allHold, describeFindings, type Finding } from "./report/Finding.ts";
import { stressBystanders } from "./stress/bystanders.ts";
import { stressKills } from "./stress/kills.ts";
import { stressLeaks } from "./stress/leaks.ts";

const PARTS = ["bystanders", "leaks", "kills"] as const;

const { parts, seconds, sessions, mischief, kills } = new Command("npm run stress --")
  .description(
    "Ill-treats a server of its own, on loopback. Exits with 1 if others notice, or anything is lost or left behind.",
  )
  .option("--parts <list>", "what to run", someOf(PARTS), [...PARTS])
  .option("--seconds <number>", "length of the bystanders' round", wholeNumber(5, 300), 45)
  .option("--mischief <pattern>", "only the kinds whose names match", (text) => new RegExp(text))
  .option("--sessions <number>", "sessions to abandon", wholeNumber(10, 20_000), 5000)
  .option("--kills <number>", "times to kill a server, a third in each game", wholeNumber(1, 30_000), 300)
  .parse()
  .opts<{
    parts: (typeof PARTS)[number][];
    seconds: number;
    sessions: number;
    kills: number;
    mischief?: RegExp;
  }>();

await runAndExit(async () => {
  const findings: Finding[] = [];
  if (parts.includes("bystanders")) findings.push(...(await stressBystanders(seconds, mischief ?? /./)));
  if (parts.includes("leaks")) findings.push(...(await stressLeaks(sessions)));
  if (parts.includes("kills")) findings.push(...(await stressKills(kills)));
  console.log(describeFindings(findings));
  return allHold(findings);
});
