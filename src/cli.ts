import { greeting } from "./cli/greeting.ts";
import { readFlags } from "./cli/readFlags.ts";
import { stopRequest } from "./cli/stopRequest.ts";
import { tuneHeap } from "./cli/tuneHeap.ts";
import { logToStdout } from "./log.ts";
import { loadSettings } from "./settings/loadSettings.ts";
import { StartError } from "./StartError.ts";

/** Under the 30 s that most hosts leave between SIGTERM and SIGKILL. */
const STOP_DEADLINE_MS = 25_000;

async function serve(): Promise<void> {
  tuneHeap();
  const stopRequested = stopRequest();
  const settings = loadSettings({ flags: readFlags(process.argv) });
  // The log's reader may go before we do.
  process.stdout.on("error", () => undefined);
  const log = logToStdout(settings.logLevel);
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
