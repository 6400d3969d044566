import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram, freePort } from "./programs.ts";
import { until } from "./until.ts";

/** A Redis of the test's own. It keeps nothing on disk, so it comes back empty. */
export async function startRedis(flagsFor = (port: number) => ["--port", `${port}`]) {
  const port = await freePort();
  let child;
  const killOnExit = () => child.kill("SIGKILL");

  async function start() {
    child = spawn(findProgram("redis")!, [...flagsFor(port), "--bind", "127.0.0.1", "--save", ""]);
    process.on("exit", killOnExit);
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    await until(() => output.includes("Ready to accept connections"), "Redis to start");
  }

  async function stop() {
    process.off("exit", killOnExit);
    if (child.kill("SIGKILL")) await once(child, "exit");
  }

  await start();
  return { url: `redis://127.0.0.1:${port}`, port, start, stop, close: stop };
}
