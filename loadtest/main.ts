import { writeFile } from "node:fs/promises";
import { Command, InvalidArgumentError, Option } from "commander";
import { ROUND_SECONDS } from "../src/protocol/bounds.ts";
import { PROTOCOLS } from "./clients/Client.ts";
import { runAndExit, showProgress, wholeNumber } from "./commandLine.ts";
import { BOT_GAMES, type GameName } from "./games/index.ts";
import { checkScores } from "./play/checkScores.ts";
import type { RoundResult } from "./play/Classroom.ts";
import { measure } from "./play/measure.ts";
import type { Habits } from "./play/people.ts";
import { School } from "./play/School.ts";
import { describeRun } from "./report/describeRun.ts";
import { counts } from "./report/markdown.ts";
import { startOwnServer } from "./servers/ownServers.ts";
import { runningServer } from "./servers/Target.ts";

const PROGRESS_EVERY_MS = 5000;

interface Flags {
  game: GameName;
  rooms: number;
  seconds: number;
  rounds: number;
  protocol: Habits["protocol"];
  address?: URL;
  json?: string;
}

function serverAddress(text: string): URL {
  const url = URL.parse(text.replace(/^ws/, "http").replace(/\/?$/, "/"));
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new InvalidArgumentError("It must be a URL such as http://127.0.0.1:4000.");
}

async function loadTest({ game, rooms, seconds, rounds, protocol, address, json }: Flags): Promise<boolean> {
  const bots = BOT_GAMES[game];
  if (game !== "hippo" && protocol !== "both")
    throw new Error("--protocol is for --game hippo; the others have one each");
  const target = address ? runningServer(address, process.env.ADMIN_PASSWORD) : await startOwnServer();
  const school = new School(target.url, { protocol, steering: "chase", watching: "everyone" }, bots);
  await target.usage();
  showProgress(`Opening ${rooms} rooms of ${game}, for ${bots.people.length} each, on ${target.url.origin}`);
  await school.growTo(rooms);

  const results: RoundResult[] = [];
  async function playAll(): Promise<void> {
    for (let round = 1; round <= rounds; round++) {
      let ms = 0;
      const show = () =>
        showProgress(
          `Round ${round} of ${rounds}: ${ms / 1000} of ${seconds} s, errors: ${counts(school.seen.errors)}`,
        );
      show();
      const progress = setInterval(() => {
        ms += PROGRESS_EVERY_MS;
        show();
      }, PROGRESS_EVERY_MS);
      results.push(...(await school.playRound(seconds)));
      clearInterval(progress);
    }
  }
  const measurement = await measure(target, school, playAll, bots.isTimed ? rounds * seconds : undefined);
  school.close();
  await target.stop();

  const scores = checkScores(results);
  console.log(describeRun(measurement, scores));
  if (json) await writeFile(json, `${JSON.stringify({ ...measurement, scores }, null, 2)}\n`);
  return scores.disagreements.length === 0;
}

const flags = new Command("npm run loadtest --")
  .description(
    "Plays rounds with bots. Exits with 1 unless all clients of each room end with the same scores.",
  )
  .addOption(
    new Option("--game <name>", "what the bots play").choices(Object.keys(BOT_GAMES)).default("hippo"),
  )
  .option("--rooms <number>", "full rooms of bots", wholeNumber(1, 2000), 20)
  .option("--seconds <number>", "length of a round", wholeNumber(ROUND_SECONDS.min, ROUND_SECONDS.max), 30)
  .option("--rounds <number>", "rounds that each room plays", wholeNumber(1, 100), 1)
  .addOption(
    new Option("--protocol <name>", "what hippos speak").choices([...PROTOCOLS, "both"]).default("both"),
  )
  .option("--address <url>", "a running server of yours (default: start one on loopback)", serverAddress)
  .option("--json <file>", "also write the figures to this file")
  .addHelpText(
    "after",
    "\nWith --address, the server's CPU and memory are read if ADMIN_PASSWORD is in the environment.",
  )
  .parse()
  .opts<Flags>();

await runAndExit(() => loadTest(flags));
