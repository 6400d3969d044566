// Fetches a Node through the machine's own package managers, so that their mirrors, proxies and checksums apply.
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keepDownload, newDownloadFolder, removeDownload } from "./node-cache.js";
import { executable, isUsableNode, npmCommand, onPath } from "./programs.js";
import { relay } from "./relay.js";

const CONDA_PACKAGE = "nodejs=24";
const NPM_PACKAGE_VERSION = "24.21.0";
const DOWNLOAD_DEADLINE_MS = 20 * 60 * 1000;

/** An npm that runs us passes its flags down. These would send our download elsewhere, or skip a part of it. */
const OUTER_NPM_FLAGS =
  /^npm_config_(global|location|(local_)?prefix|dry_run|package_lock_only|workspaces?|os|cpu|allow_scripts)$/i;

function condaSource(name, program) {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  return {
    name: `conda-forge, with ${name}`,
    node: join("env", process.platform === "win32" ? "node.exe" : "bin/node"),
    prepare: (folder) => [
      program,
      "create",
      "--yes",
      "--prefix",
      join(folder, "env"),
      ...channel,
      CONDA_PACKAGE,
    ],
  };
}

/** A third party's copy of Node, and so the last resort. Its install script is what fetches the binary. */
const npmSource = {
  name: 'npm, as the "node" package',
  node: join("node_modules", "node", "bin", executable("node")),
  prepare(folder) {
    const project = { dependencies: { node: NPM_PACKAGE_VERSION }, allowScripts: { node: true } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(project));
    const failSoon = ["--fetch-retries=1", "--fetch-retry-mintimeout=1000"];
    return [...npmCommand(), "install", "--ignore-scripts=false", "--no-audit", "--no-fund", ...failSoon];
  },
};

/** In a shell that is set up for them, micromamba and conda are functions, and a variable names the program. */
function sources() {
  const condas = Object.entries({ micromamba: process.env.MAMBA_EXE, conda: process.env.CONDA_EXE })
    .map(([name, named]) => [name, onPath(executable(name))[0] ?? named])
    .filter(([, program]) => program);
  return [...condas.map(([name, program]) => condaSource(name, program)), npmSource];
}

async function download(source, folder) {
  const [program, ...args] = source.prepare(folder);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_NPM_FLAGS.test(name)));
  const logFile = join(folder, "log");
  const log = openSync(logFile, "w");
  const options = { cwd: folder, env, stdio: ["ignore", log, log], timeout: DOWNLOAD_DEADLINE_MS };
  const { code, interrupted } = await relay(program, args, options).finally(() => closeSync(log));
  if (interrupted) {
    removeDownload(folder);
    // Nothing listens for the signal any more, so it now ends this process.
    process.kill(process.pid, interrupted);
  }
  if (code !== 0) {
    // A line that ends in a colon has its cause on the next.
    const output = readFileSync(logFile, "utf8").replace(/:\s*\n\s*/g, ": ");
    throw new Error(/^.*(error|critical).*$/im.exec(output)?.[0].trim() ?? "it did not finish");
  }
  const node = join(folder, source.node);
  if (!isUsableNode(node)) throw new Error("its Node does not run on this machine");
  return node;
}

/** Resolves with the path of the new Node. Rejects with each source's reason, a line for each. */
export async function fetchNode() {
  const reasons = [];
  for (const source of sources()) {
    const folder = newDownloadFolder();
    console.error(`Fetching one from ${source.name}, into ${folder}...`);
    try {
      return keepDownload(folder, await download(source, folder));
    } catch (error) {
      removeDownload(folder);
      reasons.push(`${source.name}: ${error.message}`);
    }
  }
  throw new Error(reasons.join("\n"));
}
