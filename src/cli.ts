import { resolve } from "node:path";
import { commandLine } from "./cli/commandLine.ts";
import { greeting } from "./cli/greeting.ts";
import { stopRequest } from "./cli/stopRequest.ts";
import { tuneHeap } from "./cli/tuneHeap.ts";
import { logToStdout } from "./log.ts";
import { loadSettings, type Flags } from "./settings/loadSettings.ts";
import { StartError } from "./StartError.ts";

/** Under the 30 s that most hosts leave between SIGTERM and SIGKILL. */
const STOP_DEADLINE_MS = 25_000;

async function serve(flags: Flags): Promise<void> {
  tuneHeap();
  const stopRequested = stopRequest();
  const settings = loadSettings({ flags });
  // A pipe that reads the log may close first, which must not crash the server.
  process.stdout.on("error", () => undefined);
  const log = logToStdout(settings.logLevel);
  const giveUp = () => {
    log.error(`gave up on a clean stop after ${STOP_DEADLINE_MS} ms`);
    process.exit(1);
  };
  void stopRequested.then(() => setTimeout(giveUp, STOP_DEADLINE_MS));

  // Loaded late, so that --help and a bad setting answer at once, and a signal meanwhile is heard.
  const { startServer } = await import("./server.ts");
  const server = await startServer({ ...settings, log });
  console.error(greeting(server.addresses, settings));

  log.info({ cause: await stopRequested }, "stopping");
  await server.stop();
  process.exit(0);
}

async function backUp(file: string, flags: Flags): Promise<void> {
  const { dataDir, databaseUrl } = loadSettings({ flags });
  if (databaseUrl) {
    throw new StartError(
      'DATABASE_URL is set, and PostgreSQL has its own backup: pg_dump --format=custom --file=FILE "$DATABASE_URL"',
    );
  }
  const { backUpSqlite } = await import("./store/database/backup.ts");
  backUpSqlite(dataDir, resolve(file));
  console.log(`Backed up to ${resolve(file)}`);
}

async function printWords(file: string, options: { language?: string }): Promise<void> {
  const { wordsCommand } = await import("./cli/wordsCommand.ts");
  await wordsCommand(file, options);
}

try {
  await commandLine({ serve, backUp, printWords }).parseAsync(process.argv);
} catch (error) {
  console.error(error instanceof StartError ? error.message : error);
  process.exit(1);
}
