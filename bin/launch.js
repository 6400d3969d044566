// This folder runs before the right Node is found: all of it must work on Node 20 and import no package.
import { fileURLToPath } from "node:url";
import { requireNode } from "./choose-node.js";
import { relay } from "./relay.js";

const PARENT_CHECK_MS = 200;

/** npm hands a signal only to the shell that it ran us in, and Debian's shell dies without passing it on. */
export function stopWithParent() {
  const parent = process.ppid;
  const check = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(check);
    process.kill(process.pid, "SIGTERM");
  }, PARENT_CHECK_MS).unref();
}

/** Runs the built server: in this very process where its Node will do, which spares a second one's memory. */
export async function serve(args) {
  const cli = new URL("../dist/cli.js", import.meta.url);
  const node = await requireNode();
  if (node === process.execPath) {
    process.argv.splice(2, Infinity, ...args);
    await import(cli.href);
    return;
  }
  // Through the IPC channel, the server notices if this process is killed.
  const stdio = ["inherit", "inherit", "inherit", "ipc"];
  const { code, interrupted } = await relay(node, [fileURLToPath(cli), ...args], { stdio });
  process.exit(code ?? (interrupted ? 0 : 1));
}
