import { readFileSync } from "node:fs";
import { Command } from "commander";
import { z } from "zod";
import { DEFAULT_SETTINGS as defaults } from "../settings/defaults.ts";
import type { Flags } from "../settings/loadSettings.ts";

const manifest = z.object({ version: z.string(), description: z.string() });

interface Actions {
  serve: (flags: Flags) => Promise<void>;
  backUp: (file: string, flags: Flags) => Promise<void>;
  printWords: (file: string, options: { language?: string }) => Promise<void>;
}

/** Answers --help, --version and a wrong flag by itself. Secrets have no flag: other users can read a command line. */
export function commandLine({ serve, backUp, printWords }: Actions): Command {
  const { version, description } = manifest.parse(
    JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")),
  );
  const program = new Command("hippo-server")
    .description(description)
    .version(version)
    .option("-p, --port <number>", `port of the page and both protocols (default: ${defaults.port})`)
    .option("--host <address>", "address to listen on (default: all)")
    .option("--data-dir <folder>", `where the database is kept (default: ${defaults.dataDir})`)
    .option("--round-seconds <number>", `length of a round (default: ${defaults.roundSeconds})`)
    .option("--allowed-origins <list>", "other sites whose pages may connect, comma-separated")
    .option("--legacy-mode <mode>", `verified or trusted (default: ${defaults.legacyMode})`)
    .option("--log-level <level>", `silent, error, warn, info or debug (default: ${defaults.logLevel})`)
    .addHelpText(
      "after",
      "\nThese and all other settings also come from the environment, then from arena.env in the\n" +
        "working folder, under names such as PORT, DATABASE_URL and ADMIN_PASSWORD.",
    )
    .action(serve);

  program
    .command("backup")
    .description("copy the SQLite database, also while the server runs")
    .argument("<file>", "where to; an earlier backup there is replaced")
    .action((file: string) => backUp(file, program.opts()));
  program
    .command("words")
    .description("print the words in a board file or a list, as JSON")
    .argument("<file>")
    .option("--language <code>", "the language to take where a label has several (default: en)")
    .action(printWords);
  return program;
}
