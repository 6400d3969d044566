// `npm run test:package`: installs the package outside the checkout, as a tarball and from git, and plays on each.
// It downloads packages, so it is no part of `npm test`. The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, startCommand } from "../support/command.ts";
import { exampleWith } from "../support/manual.ts";
import { playRound } from "../support/play-round.ts";

const NEEDED =
  /^(package\.json|README\.md|LICENSE|CREDITS\.md|bin\/[\w-]+\.js|dist\/web\/.+|dist\/[\w/-]+\.(js|json|d\.ts))$/;

const scratch = mkdtempSync(join(tmpdir(), "hippo-package-"));
const cache = join(scratch, "cache");

/** A user has the machine's own Node, none fetched yet, and nothing that npm or this checkout put in our environment. */
const machineNode = process.env.npm_node_execpath ?? process.execPath;
const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes("node_modules"));
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_)|^npm_config_local/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: [dirname(machineNode), ...folders].join(delimiter),
  XDG_CACHE_HOME: cache,
};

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

function launch(cwd: string, changes = {}) {
  return startCommand(machineNode, ["node_modules/hippo-server/bin/hippo-server.js", "--port", "0"], {
    cwd,
    env: { ...env, ...changes },
  });
}

/** Resolves with what the command wrote to standard error. */
async function playIn(folder: string, changes = {}): Promise<string> {
  assert.match(await npm(folder, "exec", "--no", "--", "hippo-server", "--version"), /^\d+\.\d+\.\d+/);
  const server = launch(folder, changes);
  try {
    const url = await server.address();
    const page = await (await fetch(url)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], url));
    assert.match(script.headers.get("content-type")!, /javascript/);
    await playRound(url);
  } finally {
    server.child.kill("SIGTERM");
  }
  assert.equal((await server.ended).code, 0);
  return server.output.stderr;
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
    import { HippoRoom } from "hippo-server/room";
    // @ts-expect-error
    new HippoRoom().nap();
    // @ts-expect-error
    await startServer({ port: "80" });
    // @ts-expect-error
    export const phase: HippoState["phase"] = "nap";
    // @ts-expect-error
    export const pick: ClientMessages["AAC_FOOD_SELECTED"] = { food: "apple", effect: "melt" };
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

async function playOnNodeFromNpm(folder: string): Promise<void> {
  const hasConda = (path: string) => ["micromamba", "conda"].some((name) => existsSync(join(path, name)));
  const PATH = [dirname(machineNode), ...folders.filter((path) => !hasConda(path))].join(delimiter);
  const withoutConda = { PATH, MAMBA_EXE: "", CONDA_EXE: "", XDG_CACHE_HOME: join(scratch, "other cache") };
  assert.match(await playIn(folder, withoutConda), /needs Node 22.14 .*\nFetching one from npm/);
}

/** The oldest versions that the package's peer ranges allow, which are not those of the lock file. */
async function shareColyseus(tarball: string): Promise<void> {
  const own = { "@colyseus/core": "0.18.16", "@colyseus/schema": "5.0.8" };
  const specs = Object.entries(own).map(([name, version]) => `${name}@${version}`);
  const folder = await install("an app", "--save-exact", ...specs);
  await npm(folder, "install", "--no-audit", "--no-fund", tarball);
  for (const [name, version] of Object.entries(own)) {
    const copies = JSON.parse(await npm(folder, "query", `[name="${name}"]`));
    assert.deepEqual(
      copies.map((copy) => copy.version),
      [version],
    );
  }
  const isAppsRoom = `import { Room } from "@colyseus/core";
    import { HippoRoom } from "hippo-server/room";
    console.log(HippoRoom.prototype instanceof Room);`;
  const app = startCommand(process.execPath, ["--input-type=module", "--eval", isAppsRoom], { cwd: folder });
  assert.deepEqual(await app.ended, { code: 0, stdout: "true\n", stderr: "" });
  await playIn(folder);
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
  const mustFetch = process.execPath.includes(join("hippo-server", `node-${process.platform}`));
  await check(
    `the install fetches ${mustFetch ? "one Node" : "no Node, as the machine's will do"}`,
    async () => {
      const fetched = join(cache, "hippo-server", `node-${process.platform}-${process.arch}`);
      assert.equal(existsSync(fetched) ? readdirSync(fetched).length : 0, mustFetch ? 1 : 0);
    },
  );
  await check("the tarball plays a round and passes SIGTERM on", () => playIn(folder));
  await check("a killed launcher leaves no server behind", () => killLauncher(folder));
  await check("a consumer's tsc accepts the manual's examples, and finds mistakes", () => checkTypes(folder));
  if (mustFetch)
    await check("with no conda, the first start fetches a Node from npm", () => playOnNodeFromNpm(folder));
  await check("an app with another patch of Colyseus keeps one copy, and plays", () =>
    shareColyseus(tarball),
  );
  await check("the git URL plays a round", async () =>
    playIn(await install("from git", `git+${pathToFileURL(ROOT)}`)),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
