import { pino } from "pino";
import { greeting } from "./cli/greeting.ts";
import { readFlags } from "./cli/readFlags.ts";
import { stopRequest } from "./cli/stopRequest.ts";
import { loadSettings } from "./settings/loadSettings.ts";
import { StartError } from "./StartError.ts";

/** Under the 30 s that most hosts leave between SIGTERM and SIGKILL. */
const STOP_DEADLINE_MS = 25_000;
/** Redis's and TypeORM's errors carry the arguments of what failed: a password, or children's names. */
const NEVER_LOGGED = ["err.command.args", "err.parameters"];

async function serve(): Promise<void> {
  const stopRequested = stopRequest();
  const settings = loadSettings({ flags: readFlags(process.argv) });
  // Not pino's own destination: at exit it retries for ever on a pipe or terminal that has closed.
  const output = process.stdout.on("error", () => undefined);
  const log = pino({ level: settings.logLevel, redact: NEVER_LOGGED }, output);
  void stopRequested.then(() =>
    setTimeout(() => {
      log.error(`gave up on a clean stop after ${STOP_DEADLINE_MS} ms`);
      process.exit(1);
    }, STOP_DEADLINE_MS),
  );

  // Loaded late, so that --help and a bad setting answer at once, and a signal meanwhile is heard.
  const { startServer } = await import("./server.ts");
  const server = await startServer({ ...settings, log });
  console.error(greeting(server.addresses, settings));

  log.info({ cause: await stopRequested }, "stopping");
  await server.stop();
}

try {
  await serve();
  process.exit(0);
} catch (error) {
  console.error(error instanceof StartError ? error.message : error);
  process.exit(1);
}
