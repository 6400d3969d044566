// Every npm script goes through here, so that each works alone in a fresh clone, on Node 20 and with no POSIX shell:
// it installs and builds what is out of date, then runs `start`, `build`, `prepare`, `lint` or a file.
import { chooseNode, requireNode } from "../bin/choose-node.js";
import { serve, stopWithParent } from "../bin/launch.js";
import { npmCommand } from "../bin/programs.js";
import { relay } from "../bin/relay.js";
import { filesIn, isInstalled, ROOT, staleParts } from "./freshness.js";

/** On Node 20, npm would warn of each package that needs 22, though they will run on a newer Node. */
const NO_ENGINE_CHECK = ["--engine-strict=false", "--loglevel=error"];

const [task, ...args] = process.argv.slice(2);

async function step(program, stepArgs, options) {
  const { code, interrupted } = await relay(program, stepArgs, { cwd: ROOT, ...options });
  if (interrupted) process.exit(["start", "scripts/dev.js"].includes(task) ? 0 : (code ?? 1));
  if (code !== 0) process.exit(code ?? 1);
}

/** Progress goes to stderr: stdout is the task's own. */
const asProgress = { stdio: ["inherit", 2, 2] };

async function node(nodeArgs, options) {
  await step(await requireNode(), nodeArgs, options);
}

async function installAndBuild() {
  const stale = task !== "lint" && staleParts().length > 0;
  if (!isInstalled({ withTools: stale || task !== "start" })) {
    console.error("Installing packages...");
    // Every package ships its binaries, so no install script is run and no compiler is asked for.
    const flags = ["--include=dev", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund"];
    const [program, ...npmArgs] = [...npmCommand(), "install", ...flags, ...NO_ENGINE_CHECK];
    await step(program, npmArgs, asProgress);
  }
  if (stale) await node(["scripts/build.js"], asProgress);
}

stopWithParent();
if (task === "prepare") {
  // npm runs this after any install, also one without the build tools, and to make a package from a git URL.
  // An install must not fail for want of a newer Node, so the build then makes do with this one.
  if (isInstalled({ withTools: true }))
    await step((await chooseNode()) ?? process.execPath, ["scripts/build.js", "--declarations"], asProgress);
} else {
  await installAndBuild();
  if (task === "start") await serve(args);
  else if (task === "lint") {
    await node(["node_modules/eslint/bin/eslint.js", "--max-warnings=0"]);
    await node(["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
    for (const project of [".", ...filesIn("src").filter((file) => file.endsWith("/tsconfig.json"))])
      await node(["node_modules/typescript/bin/tsc", "-p", project]);
  } else if (task !== "build")
    await node([...(task.endsWith(".ts") ? ["--import", "tsx"] : []), task, ...args]);
}
