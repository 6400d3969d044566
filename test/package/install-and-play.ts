// `npm run test:package`: installs the package outside the checkout, as a tarball and from git, on Node 20 and on
// Node 24, and plays each game on all four. It downloads packages, so it is no part of `npm test`.
// The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { RoomClient } from "../support/colyseus-client.ts";
import { ROOT } from "../support/command.ts";
import { exampleWith } from "../support/manual.ts";
import { playRound } from "../support/play-round.ts";
import { GAME_NAMES, Playgroup, secretOf } from "../support/Playgroup.ts";
import { scratchFolder } from "../support/scratch.ts";
import { nodeOf, User } from "./User.ts";

const NEEDED =
  /^(package\.json|README\.md|LICENSE|CREDITS\.md|bin\/[\w-]+\.js|dist\/web\/.+|dist\/[\w/-]+\.(js|json|d\.ts))$/;

interface Installed {
  name: string;
  user: User;
  folder: string;
}

async function playGame(server: { url: string }, game: string): Promise<void> {
  const host = { userId: "Teacher", role: "Presenter", seatToken: secretOf("Teacher") };
  const group = new Playgroup(await RoomClient.create(server, host, game));
  await group.seatChildren(server);
  await group.start({ roundSeconds: 7 });
  await group.playUntilPoint();
  await group.playUntil(() => group.state.phase === "over", `the round of ${game} to end`);
  await group.assertRecorded(server, host.seatToken);
}

async function playEachGame(server): Promise<void> {
  const url = await server.address();
  await Promise.all([playRound(url), ...GAME_NAMES.map((game) => playGame({ url }, game))]);
}

async function checkPage(url: string): Promise<void> {
  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], url));
  assert.match(script.headers.get("content-type")!, /javascript/);
}

const launch = ({ user, folder }: Installed) =>
  user.hippoServer(folder, "--port", "0", "--data-dir", scratchFolder());

async function killLauncher(installed: Installed): Promise<void> {
  const server = launch(installed);
  const url = await server.address();
  server.child.kill("SIGKILL");
  await server.ended;
  await assert.rejects(fetch(url));
}

async function checkTypes({ user, folder }: Installed): Promise<void> {
  await user.npm(folder, "install", "--no-audit", "--no-fund", "@colyseus/sdk@0.18.4", "@types/node@24");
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
  await user.run(folder, "node", join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files);
}

/** The oldest versions that the package's peer ranges allow, which are not those of the lock file. */
async function shareColyseus(user: User, tarball: string): Promise<Installed> {
  const own = { "@colyseus/core": "0.18.16", "@colyseus/schema": "5.0.8" };
  const specs = Object.entries(own).map(([name, version]) => `${name}@${version}`);
  const folder = await user.install("an app", "--save-exact", ...specs);
  await user.npm(folder, "install", "--no-audit", "--no-fund", tarball);
  for (const [name, version] of Object.entries(own)) {
    const copies = JSON.parse(await user.npm(folder, "query", `[name="${name}"]`));
    assert.deepEqual(
      copies.map((copy) => copy.version),
      [version],
    );
  }
  const isAppsRoom = `import { Room } from "@colyseus/core";
    import { HippoRoom } from "hippo-server/room";
    console.log(HippoRoom.prototype instanceof Room);`;
  const app = user.start(folder, "node", "--input-type=module", "--eval", isAppsRoom);
  assert.deepEqual(await app.ended, { code: 0, stdout: "true\n", stderr: "" });
  return { name: "the app with its own Colyseus", user, folder };
}

async function pack(user: User): Promise<string> {
  const folder = scratchFolder();
  const [{ filename, files }] = JSON.parse(
    await user.npm(ROOT, "pack", "--json", "--pack-destination", folder),
  );
  assert.deepEqual(
    files.filter(({ path }: { path: string }) => !NEEDED.test(path)),
    [],
  );
  return join(folder, filename);
}

async function check<Result>(claim: string, test: Promise<Result>): Promise<Result> {
  try {
    const result = await test;
    console.log(`ok: ${claim}`);
    return result;
  } catch (error) {
    console.error(`FAILED: ${claim}\n`, error);
    throw error;
  }
}

/** Unlike `Promise.all`, it lets the others finish after a failure, so that no install or server is left running. */
async function allOf<Result>(tasks: Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}

async function installBothWays(user: User, tarball: string): Promise<Installed[]> {
  const fromTarball = await user.install("from tarball", tarball);
  assert.equal(user.fetchedNodes().length, user.hasNewNode ? 0 : 1);
  const fromGit = await user.install("from git", `git+${pathToFileURL(ROOT)}`);
  for (const folder of [fromTarball, fromGit])
    assert.match(await user.npm(folder, "exec", "--no", "--", "hippo-server", "--version"), /^\d+\.\d+\.\d+/);
  return [
    { name: `the tarball on ${user.version}`, user, folder: fromTarball },
    { name: `the git URL on ${user.version}`, user, folder: fromGit },
  ];
}

async function fetchNodeFromNpm({ user: withConda, folder }: Installed): Promise<Installed> {
  const user = withConda.withoutConda();
  const { stderr } = await user.hippoServer(folder, "--version").ended;
  assert.match(stderr, /needs Node 22.14 .*\nFetching one from npm/);
  return { name: "a Node from npm", user, folder };
}

async function setUpOldNode(user: User, tarball: string): Promise<Installed[]> {
  const claim = `${user.version} installs both ways, and fetches ${user.hasNewNode ? "no" : "one"} Node`;
  const installs = await check(claim, installBothWays(user, tarball));
  if (user.hasNewNode) return installs;
  return [
    ...installs,
    await check("with no conda, the first start fetches a Node from npm", fetchNodeFromNpm(installs[0])),
  ];
}

async function setUpNewNode(user: User, tarball: string): Promise<Installed[]> {
  const installs = await check(
    `${user.version} installs both ways, and fetches no Node`,
    installBothWays(user, tarball),
  );
  await check("a consumer's tsc accepts the manual's examples, and finds mistakes", checkTypes(installs[0]));
  return installs;
}

const [oldUser, newUser] = [new User(await nodeOf(20)), new User(await nodeOf(24))];
const tarball = await check("the tarball holds only what is needed", pack(newUser));
const installs = await allOf([
  setUpOldNode(oldUser, tarball),
  setUpNewNode(newUser, tarball),
  check("an app with another patch of Colyseus keeps one copy", shareColyseus(newUser, tarball)),
]).then((groups) => groups.flat());

// Rounds are played in real time, so none begins while an install or a start keeps the cores busy.
const servers = [];
try {
  for (const installed of installs) {
    servers.push(launch(installed));
    await check(`${installed.name} serves the page`, checkPage(await servers.at(-1).address()));
  }
  await allOf(
    servers.map((server, index) => check(`${installs[index].name} plays each game`, playEachGame(server))),
  );
} finally {
  for (const { child } of servers) child.kill("SIGTERM");
}
for (const { ended } of servers) assert.equal((await ended).code, 0, "the exit code after SIGTERM");
await check("a killed launcher leaves no server behind", killLauncher(installs[0]));
