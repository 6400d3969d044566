import { logToStdout } from "../log.ts";
import { loadSettings, type SettingSources } from "../settings/loadSettings.ts";
import { greeting } from "./greeting.ts";
import { stopRequest } from "./stopRequest.ts";
import { tuneHeap } from "./tuneHeap.ts";

/** Under the 30 s that most hosts leave between SIGTERM and SIGKILL. */
const STOP_DEADLINE_MS = 25_000;

export async function serve(flags: SettingSources["flags"]): Promise<void> {
  tuneHeap();
  const stopRequested = stopRequest();
  const settings = loadSettings({ flags });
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
  const { startServer } = await import("../server.ts");
  const server = await startServer({ ...settings, log });
  console.error(greeting(server.addresses, settings));

  log.info({ cause: await stopRequested }, "stopping");
  await server.stop();
  process.exit(0);
}
