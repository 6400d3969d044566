import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { loadAdminPassword } from "../../src/http/adminPassword.ts";
import { StartError } from "../../src/StartError.ts";
import { scratchFolder } from "../support/server.ts";

describe("the admin's password file", () => {
  it("is made at the first start, for its owner's eyes only, and kept", () => {
    const dataDir = join(scratchFolder(), "not", "yet");
    const password = loadAdminPassword(dataDir);
    assert.match(password, /^[0-9a-f]{24}$/);
    assert.equal(loadAdminPassword(dataDir), password);
    assert.notEqual(loadAdminPassword(scratchFolder()), password);
    assert.deepEqual(readdirSync(dataDir), ["admin-password"]);
    if (process.platform !== "win32")
      assert.equal(statSync(join(dataDir, "admin-password")).mode & 0o777, 0o600);
  });

  it("may be rewritten in Notepad", () => {
    const dataDir = scratchFolder();
    writeFileSync(join(dataDir, "admin-password"), "\uFEFFcrème brûlée\r\n");
    assert.equal(loadAdminPassword(dataDir), "crème brûlée");
  });

  it("stops the start when it is empty, and is left as it is", () => {
    const dataDir = scratchFolder();
    writeFileSync(join(dataDir, "admin-password"), "\n");
    assert.throws(() => loadAdminPassword(dataDir), { constructor: StartError, message: /is empty/ });
    assert.equal(readFileSync(join(dataDir, "admin-password"), "utf8"), "\n");
  });

  it("stops the start with one line when its folder cannot be written", () => {
    const file = join(scratchFolder(), "file");
    writeFileSync(file, "");
    assert.throws(() => loadAdminPassword(join(file, "data")), {
      constructor: StartError,
      message: /^DATA_DIR .*ENOTDIR.*$/,
    });
  });

  it("gives the same password to two servers that start together", async () => {
    const workerData = {
      source: new URL("../../src/http/adminPassword.ts", import.meta.url).href,
      folders: Array.from({ length: 20 }, scratchFolder),
      arrivals: new Int32Array(new SharedArrayBuffer(4 * 20)),
    };
    const starter = `
      const { parentPort, workerData: { source, folders, arrivals } } = require("node:worker_threads");
      import(source).then(({ loadAdminPassword }) => parentPort.postMessage(folders.map((folder, turn) => {
        if (Atomics.add(arrivals, turn, 1) === 0) Atomics.wait(arrivals, turn, 1);
        else Atomics.notify(arrivals, turn);
        return loadAdminPassword(folder);
      })));`;
    const start = () => once(new Worker(starter, { eval: true, execArgv: [], workerData }), "message");
    const [[first], [second]] = await Promise.all([start(), start()]);
    assert.deepEqual(first, second);
    assert.deepEqual(first, workerData.folders.map(loadAdminPassword));
  });
});
