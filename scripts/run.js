// Every npm script goes through here, so that each works alone in a fresh clone, on Node 20 and with no POSIX shell:
// it installs and builds what is out of date, then runs one of `TASKS`, or a file.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { chooseNode, requireNode } from "../bin/choose-node.js";
import { serve, stopWithParent } from "../bin/launch.js";
import { npmCommand } from "../bin/programs.js";
import { relay } from "../bin/relay.js";
import { filesIn, isInstalled, ROOT, staleParts } from "./freshness.js";
import { RULE_TESTS } from "./rule-tests.js";

/** On Node 20, npm would warn of each package that needs 22, though they will run on a newer Node. */
const NO_ENGINE_CHECK = ["--engine-strict=false", "--loglevel=error"];

const [task, ...args] = process.argv.slice(2);

/** Runs a program, and ends this process unless it succeeds. A signal is how a server is meant to be stopped. */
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

async function install({ withTools }) {
  if (isInstalled({ withTools })) return;
  console.error("Installing packages...");
  // Every package ships its binaries, so no install script is run and no compiler is asked for.
  const flags = ["--include=dev", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund"];
  const [program, ...npmArgs] = [...npmCommand(), "install", ...flags, ...NO_ENGINE_CHECK];
  await step(program, npmArgs, asProgress);
  if (existsSync(process.execPath)) return;
  // The first release kept a Node in node_modules. npm ran us on that one, and the install has just removed it.
  await step(process.env.npm_node_execpath ?? "node", process.argv.slice(1));
  process.exit(0);
}

async function build({ withTools }) {
  const stale = staleParts().length > 0;
  await install({ withTools: withTools || stale });
  if (stale) await node(["scripts/build.js"], asProgress);
}

const TASKS = {
  async start() {
    await build({ withTools: false });
    await serve(args);
  },

  build: () => build({ withTools: true }),

  /** npm runs this after any install, also one without the build tools, and to make a package from a git URL. */
  async prepare() {
    if (!isInstalled({ withTools: true })) return;
    // An install must not fail for want of a newer Node, so the build then makes do with this one.
    await step((await chooseNode()) ?? process.execPath, ["scripts/build.js", "--declarations"], asProgress);
  },

  async lint() {
    await install({ withTools: true });
    await node(["node_modules/eslint/bin/eslint.js", "--max-warnings=0"]);
    await node(["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
    for (const project of [".", ...filesIn("src").filter((file) => file.endsWith("/tsconfig.json"))])
      await node(["node_modules/typescript/bin/tsc", "-p", project]);
  },

  async "test:rules"() {
    await install({ withTools: true });
    // These tests never wait, so more jobs than cores would only load the code more often.
    const jobs = [`--jobs=${Math.min(availableParallelism(), 4)}`];
    const ignored = RULE_TESTS.except.flatMap((pattern) => ["--ignore", pattern]);
    await node(["node_modules/mocha/bin/mocha.js", ...RULE_TESTS.folders, ...ignored, ...jobs, ...args]);
  },
};

async function runFile(file) {
  await build({ withTools: true });
  await node([...(file.endsWith(".ts") ? ["--import", "tsx"] : []), file, ...args]);
}

stopWithParent();
await (task in TASKS ? TASKS[task]() : runFile(task));
