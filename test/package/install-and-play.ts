// `npm run test:package`: installs the package outside the checkout, as a tarball and from git, and plays on each.
// It downloads packages, so it is no part of `npm test`. The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, startCommand } from "../support/command.ts";
import { exampleWith } from "../support/manual.ts";
import { playRound } from "../support/play-round.ts";

const NEEDED =
  /^(package\.json|README\.md|LICENSE|CREDITS\.md|bin\/[\w-]+\.js|dist\/web\/.+|dist\/[\w/-]+\.(js|d\.ts))$/;

/** A user has the machine's own Node, and nothing that npm or this checkout put in our environment. */
const machineNode = process.env.npm_node_execpath ?? process.execPath;
const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes("node_modules"));
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_)|^npm_config_local/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: [dirname(machineNode), ...folders].join(delimiter),
};
const scratch = mkdtempSync(join(tmpdir(), "hippo-package-"));

async function node(cwd: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await startCommand(machineNode, args, { cwd, env }).ended;
  assert.equal(code, 0, `${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
const npm = (cwd: string, ...args: string[]) => node(cwd, process.env.npm_execpath!, ...args);

async function install(name: string, ...args: string[]): Promise<string> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await npm(folder, "init", "--yes");
  await npm(folder, "install", "--no-audit", "--no-fund", ...args);
  return folder;
}

function launch(cwd: string) {
  return startCommand(machineNode, ["node_modules/hippo-server/bin/hippo-server.js", "--port", "0"], {
    cwd,
    env,
  });
}

async function playIn(folder: string): Promise<void> {
  assert.match(await npm(folder, "exec", "--no", "--", "hippo-server", "--version"), /^\d+\.\d+\.\d+/);
  const server = launch(folder);
  try {
    const url = await server.address();
    const page = await (await fetch(url)).text();
    const script = await fetch(url + /<script[^>]* src="([^"]+)"/.exec(page)![1]);
    assert.match(script.headers.get("content-type")!, /javascript/);
    await playRound(url);
  } finally {
    server.child.kill("SIGTERM");
  }
  assert.equal((await server.ended).code, 0);
}

async function killLauncher(folder: string): Promise<void> {
  const server = launch(folder);
  const url = await server.address();
  server.child.kill("SIGKILL");
  await server.ended;
  await assert.rejects(fetch(url));
}

async function checkTypes(folder: string): Promise<void> {
  await npm(folder, "install", "--no-audit", "--no-fund", "@colyseus/sdk@0.18.4", "@types/node@24");
  const mistakes = `import { startServer } from "hippo-server";
    import type { ClientMessages, HippoState, ServerMessages } from "hippo-server/client";
    // @ts-expect-error
    await startServer({ port: "80" });
    // @ts-expect-error
    export const phase: HippoState["phase"] = "nap";
    // @ts-expect-error
    export const pick: ClientMessages["AAC_FOOD_SELECTED"] = { food: "brick" };
    // @ts-expect-error
    export const over: ServerMessages["GAME_OVER"] = {};`;
  const sources = [
    ...["startServer", "defineRoom", "hippo-server/client"].map((text) => exampleWith(text)),
    mistakes,
  ];
  const files = sources.map((source, index) => {
    writeFileSync(join(folder, `${index}.mts`), source);
    return `${index}.mts`;
  });
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--types", "node"];
  await node(folder, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files);
}

async function startWithoutPackagedNode(folder: string): Promise<void> {
  rmSync(join(folder, "node_modules", "node", "bin"), { recursive: true, force: true });
  if (Number.parseInt(await node(folder, "--print", "process.versions.node")) >= 22)
    return killLauncher(folder);
  const { code, stderr } = await launch(folder).ended;
  assert.equal(code, 1);
  assert.match(stderr, /^hippo-server needs Node 22 .*npm rebuild node.*\n$/);
}

async function check<Result>(claim: string, test: () => Promise<Result>): Promise<Result> {
  const result = await test();
  console.log(`ok: ${claim}`);
  return result;
}

try {
  const tarball = await check("the tarball holds only what is needed", async () => {
    const [{ filename, files }] = JSON.parse(
      await npm(ROOT, "pack", "--json", "--pack-destination", scratch),
    );
    assert.deepEqual(
      files.filter(({ path }: { path: string }) => !NEEDED.test(path)),
      [],
    );
    return join(scratch, filename);
  });
  const folder = await install("from tarball", tarball);
  await check("the tarball plays a round and passes SIGTERM on", () => playIn(folder));
  await check("a killed launcher leaves no server behind", () => killLauncher(folder));
  await check("a consumer's tsc accepts the manual's examples, and finds mistakes", () => checkTypes(folder));
  await check("without its own Node it falls back, or says what to do", () =>
    startWithoutPackagedNode(folder),
  );
  await check("the git URL plays a round", async () =>
    playIn(await install("from git", `git+${pathToFileURL(ROOT)}`)),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
