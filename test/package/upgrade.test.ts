import assert from "node:assert/strict";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const COPIED = ["bin", "scripts", "CREDITS.md", "tsconfig.json", "package.json"];

/** A clone with nothing to download or compile. Its npm removes the package `node`, as the real one would. */
const STAND_INS = {
  "package-lock.json": '{"packages": {}}',
  "npm-cli.js": `import { rmSync, writeFileSync } from "node:fs";
    rmSync("node_modules/node", { recursive: true });
    writeFileSync("node_modules/.package-lock.json", '{"packages": {}}');`,
  "scripts/build.js": 'console.log("Built");',
  "dist/cli.js": 'console.log("Serving", ...process.argv.slice(2));',
  "old-node.js": 'process.execPath = import.meta.dirname + "/node_modules/node/bin/node";',
};

describe("a clone that still has the first release's packages", () => {
  it("starts at the first try, though the install removes the Node that npm ran it on", async () => {
    const clone = scratchFolder();
    const place = (file) => {
      mkdirSync(dirname(join(clone, file)), { recursive: true });
      return join(clone, file);
    };
    for (const name of COPIED) cpSync(join(ROOT, name), place(name), { recursive: true });
    for (const [file, text] of Object.entries(STAND_INS)) writeFileSync(place(file), text);
    symlinkSync(process.execPath, place("node_modules/node/bin/node"));

    const args = ["--import", "./old-node.js", "scripts/run.js", "start", "--port", "4001"];
    const env = { npm_execpath: place("npm-cli.js"), npm_node_execpath: process.execPath };
    assert.deepEqual(await startCommand(process.execPath, args, { cwd: clone, env }).ended, {
      code: 0,
      stdout: "Serving --port 4001\n",
      stderr: "Installing packages...\nBuilt\n",
    });
  });
});
