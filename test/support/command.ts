import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { DEFINITIONS } from "../../src/settings/definitions.ts";
import { until } from "./until.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program as a user would from a terminal, with none of the server's settings but those in `env`. */
export function startCommand(program: string, args: string[], { env, ...options }: SpawnOptions = {}) {
  const unset = Object.fromEntries(Object.values(DEFINITIONS).map(({ name }) => [name, undefined]));
  const child = spawn(program, args, {
    env: { ...process.env, ...unset, REFUSE_WHEN_BUSY: "off", ...env },
    ...options,
    stdio: "pipe",
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  let running = true;
  /** Comes once every process that shares the command's output has ended. */
  const ended = once(child, "close").then(([code]) => {
    running = false;
    return { code: code as number | null, ...output };
  });

  async function address(): Promise<string> {
    const printed = () => /http:\/\/(localhost|127\.0\.0\.1):\d+(?=\n)/.exec(output.stderr)?.[0];
    await until(() => !running || printed() !== undefined, "the server to print its address", 60_000);
    const url = printed();
    if (!url) throw new Error(`The server did not start:\n${output.stderr}`);
    return url;
  }

  return { child, output, ended, address };
}
