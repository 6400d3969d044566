import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { startServer } from "../../src/server.ts";
import { DEFAULT_SETTINGS } from "../../src/settings/defaults.ts";
import { scratchFolder } from "./scratch.ts";
import { until } from "./until.ts";

export const ADMIN_PASSWORD = "test password";
export const AS_ADMIN = {
  authorization: `Basic ${Buffer.from(`admin:${ADMIN_PASSWORD}`).toString("base64")}`,
};

const CLI = join(import.meta.dirname, "../../dist/cli.js");
const children = new Set();
// They must be gone before their folders are removed.
process.prependListener("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

export { scratchFolder };

/** A server in this process. Only one can run at a time. */
export async function startTestServer(overrides = {}) {
  const settings = {
    ...DEFAULT_SETTINGS,
    port: 0,
    host: "127.0.0.1",
    dataDir: scratchFolder(),
    adminPassword: ADMIN_PASSWORD,
    logLevel: "silent",
    // Other tests keep the machine busy, and must not make this server refuse a session.
    refuseWhenBusy: "off",
    ...overrides,
  };
  const { port, stop } = await startServer(settings);
  return { port, url: `http://127.0.0.1:${port}`, settings, stop };
}

/** The built server as a child process, with these settings in its environment. */
export async function spawnServer(env = {}, cli = CLI) {
  const dataDir = env.DATA_DIR ?? scratchFolder();
  const child = spawn(process.execPath, [cli], {
    cwd: scratchFolder(),
    env: {
      PATH: process.env.PATH,
      PORT: "0",
      HOST: "127.0.0.1",
      DATA_DIR: dataDir,
      ADMIN_PASSWORD,
      REFUSE_WHEN_BUSY: "off",
      ...env,
    },
  });
  children.add(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const exited = once(child, "close").then(([code]) => (children.delete(child), code));
  const end = (signal) => (child.kill(signal), exited);

  const listening = () => /"port":(\d+),"msg":"listening"/.exec(output);
  await until(() => listening() || !children.has(child), "the server to listen", 60_000);
  if (!listening()) throw new Error(`The server did not start: ${output}`);
  const port = Number(listening()![1]);
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    pid: child.pid,
    dataDir,
    output: () => output,
    /** Each resolves to the exit code. */
    stop: () => end("SIGTERM"),
    kill: () => end("SIGKILL"),
  };
}
