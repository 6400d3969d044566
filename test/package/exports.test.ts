import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@colyseus/sdk";
import ts from "typescript";
import type { HippoState } from "../../src/client.ts";
import { loadSettings } from "../../src/settings/loadSettings.ts";
import { ROOT, startCommand } from "../support/command.ts";
import { exampleWith } from "../support/manual.ts";
import { freePort } from "../support/programs.ts";
import { scratchFolder } from "../support/server.ts";
import { until } from "../support/until.ts";

/** Values and types alike. An `export *` or a declaration in an entry file shows as its whole text. */
function exportedNames(file: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(join(ROOT, file), "utf8"), ts.ScriptTarget.Latest);
  return source.statements
    .flatMap((node) =>
      ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)
        ? node.exportClause.elements.map(({ name }) => name.text)
        : node.getText(source),
    )
    .sort();
}

describe("the package's exports", function () {
  this.timeout(90_000);

  const stripTypes = process.features.typescript ? [] : ["--experimental-strip-types"];

  /** From the package's own folder, Node resolves "hippo-server" through its `exports`. */
  const run = (code: string, env = {}) =>
    startCommand(process.execPath, [...stripTypes, "--input-type=module-typescript", "--eval", code], {
      cwd: ROOT,
      env,
    });

  it("are these and no more", () => {
    const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    assert.deepEqual(Object.keys(exports), [".", "./client", "./room"]);
    assert.deepEqual(exportedNames("src/room.ts"), ["GuessRoom", "HippoRoom", "SnakeRoom"]);
    assert.deepEqual(exportedNames("src/index.ts"), [
      "HippoRoom",
      "RunningServer",
      "ServerOptions",
      "startServer",
    ]);
    assert.deepEqual(exportedNames("src/client.ts"), [
      "ClientMessages",
      "HippoState",
      "JoinOptions",
      "ServerMessages",
    ]);
  });

  it("give the rooms without a web server, a database or a Redis client", async () => {
    const { stdout } = await run(`
      import { createRequire } from "node:module";
      await import("hippo-server/room");
      console.log(Object.keys(createRequire(import.meta.url).cache).join("\\n"));`).ended;
    const isLoaded = (name: string) => stdout.includes(join("node_modules", name, "/"));
    assert.deepEqual(["ws", "express", "typeorm", "pg", "better-sqlite3", "ioredis"].filter(isLoaded), [
      "ws",
    ]);
  });

  it("give a client no code", () => {
    assert.equal(
      readFileSync(join(ROOT, "dist", "client.js"), "utf8")
        .replace("export {};", "")
        .trim(),
      "",
    );
  });

  it("start and stop a server as the manual shows, and leave nothing running", async () => {
    const { code, stdout, stderr } = await run(
      `process.chdir(${JSON.stringify(scratchFolder())});\n${exampleWith("startServer")}`,
    ).ended;
    assert.equal(code, 0, stderr);
    assert.match(stdout, /^Open http:\/\/localhost:\d+\n$/);
  });

  it("play in another Colyseus app, with the manual's client", async () => {
    const port = await freePort();
    const url = `http://localhost:${port}`;
    const app = run(`${exampleWith("defineRoom")}\nconsole.log("app is up");`, { PORT: String(port) });
    try {
      await until(() => app.output.stdout.includes("app is up"), "the app to listen", 60_000);
      const { stdout, stderr } = await run(exampleWith("hippo-server/client"), { HIPPO_URL: url }).ended;
      assert.match(stdout, /^Session \w{5} is in its lobby\n$/, stderr);

      const room = await new Client(url).create<HippoState>("hippo", {
        userId: "Cora",
        role: "Hippo Player",
      });
      room.onMessage("*", () => undefined);
      room.send("SET_OPTIONS", { roundSeconds: 1 });
      room.send("START_GAME", {});
      await until(() => room.state.phase === "over", "the round to end");
      await room.leave();
    } finally {
      app.child.kill();
      await app.ended;
    }
  });

  it("read the manual's arena.env", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "arena.env"), exampleWith("ROUND_SECONDS=", "docs/running.md"));
    assert.equal(loadSettings({ folder, env: {} }).adminPassword, "our class is #1");
  });
});
