import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { format } from "prettier";
import { launchBrowser } from "./support/browser.ts";
import { RoomClient } from "./support/colyseus-client.ts";
import { ROOT } from "./support/command.ts";
import { describeWith } from "./support/programs.ts";
import { scratchFolder, spawnServer } from "./support/server.ts";
import { until } from "./support/until.ts";
import { Classroom } from "./web/Classroom.ts";
import { Tablet } from "./web/Tablet.ts";

const PROJECT = "bin scripts src test CREDITS.md package.json package-lock.json tsconfig.json".split(" ");

/** A copy of the project, in which each code block of the page has gone where its first line says. */
async function projectWithStars() {
  const folder = scratchFolder();
  for (const name of PROJECT) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  const page = readFileSync(join(ROOT, "docs/adding-a-game.md"), "utf8");
  for (const [, file, code] of page.matchAll(/^```\w+\r?\n\/\/ ([\w/.]+).*?\n(.*?)^```/gms)) {
    const path = join(folder, file);
    const [importLine, entry] = code.split("\n");
    const text = existsSync(path)
      ? `${importLine}\n${readFileSync(path, "utf8").replace(/,?\s*\];\s*$/, `, ${entry}];`)}`
      : code;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await format(text, { filepath: path }));
  }
  return folder;
}

describeWith(["chromium"], "the game that the manual builds", function () {
  this.timeout(300_000);
  let folder;
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: folder });
  before(async () => (folder = await projectWithStars()));

  it("keeps the contract of every game", async () => {
    const files = ["test/games/contract.test.ts", "test/games/room.test.ts"];
    const mocha = ["node_modules/mocha/bin/mocha.js", "--no-parallel", ...files];
    const { stdout } = await node(...mocha, "--grep", "stars");
    assert.match(stdout, /kept by stars.*stars is opened by its name.*[1-9]\d* passing/s);
  });

  it("is played on the page", async () => {
    await node("scripts/build.js");
    const server = await spawnServer({}, join(folder, "dist/cli.js"));
    const classroom = new Classroom(await launchBrowser(), server, Tablet);
    try {
      const teacher = await RoomClient.create(server, undefined, "stars");
      const child = await classroom.open(`/join/${teacher.code}`);
      await child.press(/^Star finder/);
      await until(() => teacher.state.scores.size === 1);
      teacher.send("START_GAME");
      await child.press("Star");
      await until(() => [...teacher.state.scores.values()][0] === 1);
      await teacher.leave();
      await classroom.dismiss();
    } finally {
      await classroom.browser.close();
      await server.stop();
    }
  });
});
