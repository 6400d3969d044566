// What runs before the right Node is found: it must work on Node 20 and import no package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PREFERRED_NODE = 24;
/** What Colyseus needs. */
const OLDEST_NODE = 22;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const PARENT_CHECK_MS = 200;
const onWindows = process.platform === "win32";

/** The binary that the install script of the `node` package fetches. */
function packagedNode() {
  const folders = module.createRequire(import.meta.url).resolve.paths("node") ?? [];
  return folders
    .map((folder) => join(folder, "node", "bin", onWindows ? "node.exe" : "node"))
    .find(existsSync);
}

export function findNode() {
  const running = Number.parseInt(process.versions.node);
  if (running >= PREFERRED_NODE) return process.execPath;
  return packagedNode() ?? (running >= OLDEST_NODE ? process.execPath : undefined);
}

export function requireNode() {
  const node = findNode();
  if (node) return node;
  console.error(
    `hippo-server needs Node ${OLDEST_NODE} or later. This is ${process.version}, and the install script that ` +
      'fetches its own copy has not run. Install a newer Node, or allow that script ("npm install-scripts ' +
      'approve node") and run "npm rebuild node --ignore-scripts=false".',
  );
  return process.exit(1);
}

/** Runs a program, passing signals on. Resolves with its exit code, and whether we were told to stop. */
export async function relay(program, args, options) {
  const child = spawn(program, args, { stdio: "inherit", ...options });
  let interrupted = false;
  const passOn = (signal) => {
    interrupted = true;
    // On Windows the console tells the child itself, and `kill` would leave it no time to save.
    if (!onWindows) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [code] = await once(child, "exit");
  for (const signal of SIGNALS) process.off(signal, passOn);
  return { code, interrupted };
}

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
  const node = requireNode();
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
