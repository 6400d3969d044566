import { spawn } from "node:child_process";
import { once } from "node:events";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a program, passing signals on. Resolves with its exit code, and the signal that told us to stop, if any. */
export async function relay(program, args, options) {
  let child, interrupted;
  const passOn = (signal) => {
    interrupted = signal;
    // On Windows the console tells the child itself, and `kill` would leave it no time to save.
    if (process.platform !== "win32") child.kill(signal);
  };
  // Before the child exists: a signal just after its start would otherwise end us, and leave it running.
  for (const signal of SIGNALS) process.on(signal, passOn);
  try {
    child = spawn(program, args, { stdio: "inherit", ...options });
    const [code] = await once(child, "exit");
    return { code, interrupted };
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}
