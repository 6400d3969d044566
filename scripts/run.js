// Every npm script goes through here, so that each works alone in a fresh clone, on Node 20 and with no POSIX shell:
// it installs and builds what is out of date, then runs `start`, `build`, `prepare`, `lint` or a file.
import { delimiter, join } from "node:path";
import { findNode, relay, requireNode, serve, stopWithParent } from "../bin/launch.js";
import { isInstalled, ROOT, staleParts } from "./freshness.js";

/** On Node 20, npm would warn of each package that needs 22, though they will run on the packaged Node. */
const NO_ENGINE_CHECK = ["--engine-strict=false", "--loglevel=error"];

const [task, ...args] = process.argv.slice(2);

async function step(program, stepArgs, options) {
  const { code, interrupted } = await relay(program, stepArgs, { cwd: ROOT, ...options });
  if (interrupted) process.exit(["start", "scripts/dev.js"].includes(task) ? 0 : (code ?? 1));
  if (code !== 0) process.exit(code ?? 1);
}

/** Progress goes to stderr: stdout is the task's own. */
const asProgress = { stdio: ["inherit", 2, 2] };

function npm(...npmArgs) {
  const cli = process.env.npm_execpath;
  return cli
    ? step(process.env.npm_node_execpath ?? process.execPath, [cli, ...npmArgs], asProgress)
    : step(`npm ${npmArgs.join(" ")}`, [], { ...asProgress, shell: true });
}

function node(nodeArgs, options) {
  const PATH = [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  return step(requireNode(), nodeArgs, { env: { ...process.env, PATH }, ...options });
}

async function installAndBuild() {
  const stale = task !== "lint" && staleParts().length > 0;
  if (!isInstalled({ withTools: stale || task !== "start" })) {
    console.error("Installing packages...");
    // Only `node` needs its install script. The others ship their binaries, so no compiler is asked for.
    await npm(
      "install",
      "--include=dev",
      "--no-save",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      ...NO_ENGINE_CHECK,
    );
    await npm("rebuild", "node");
  } else if (!findNode()) await npm("rebuild", "node");
  if (stale) await node(["scripts/build.js"], asProgress);
}

stopWithParent();
if (task === "prepare") {
  // npm runs this after any install, also one without the build tools, and to make a package from a git URL.
  if (isInstalled({ withTools: true })) await node(["scripts/build.js", "--declarations"], asProgress);
} else {
  await installAndBuild();
  if (task === "start") await serve(args);
  else if (task === "lint") {
    await node(["node_modules/eslint/bin/eslint.js", "--max-warnings=0"]);
    await node(["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
    for (const project of [".", "src/web", "src/web/worker"])
      await node(["node_modules/typescript/bin/tsc", "-p", project]);
  } else if (task !== "build")
    await node([...(task.endsWith(".ts") ? ["--import", "tsx"] : []), task, ...args]);
}
