import assert from "node:assert/strict";
import { chmodSync, copyFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { RoomClient } from "../support/colyseus-client.ts";
import { ROOT, startCommand } from "../support/command.ts";
import { playRound } from "../support/play-round.ts";
import { AS_ADMIN, scratchFolder, startTestServer } from "../support/server.ts";
import { isValid } from "../support/sessions.ts";

const backUp = (args: string[], env = {}) =>
  startCommand(process.execPath, [join(ROOT, "bin", "hippo-server.js"), "backup", ...args], {
    cwd: scratchFolder(),
    env,
  }).ended;

describe("hippo-server backup", function () {
  this.timeout(90_000);
  let server;
  afterEach(() => server.stop());
  const rounds = async () => (await fetch(`${server.url}/api/rounds`, { headers: AS_ADMIN })).json();

  it("copies a serving database again and again, for its owner alone, and the copy restores", async () => {
    server = await startTestServer();
    const folder = scratchFolder();
    const file = join(folder, "it's a backup.sqlite");
    assert.equal((await backUp([file], { DATA_DIR: server.settings.dataDir })).code, 0);
    chmodSync(file, 0o644);
    await playRound(server.url);
    const { code } = await RoomClient.create(server);
    const stored = await rounds();
    assert.equal((await backUp([file, "--data-dir", server.settings.dataDir])).code, 0);
    assert.deepEqual([statSync(file).mode & 0o777, readdirSync(folder).length], [0o600, 1]);

    await server.stop();
    const dataDir = scratchFolder();
    copyFileSync(file, join(dataDir, "hippo.sqlite"));
    server = await startTestServer({ dataDir });
    assert.deepEqual([await rounds(), stored.length, await isValid(server, code)], [stored, 1, true]);
  });

  it("says in one line why it makes none, and leaves nothing behind", async () => {
    server = await startTestServer();
    const env = { DATA_DIR: server.settings.dataDir };
    const folder = scratchFolder();
    const causes = [
      [join(env.DATA_DIR, "hippo.sqlite"), env, /the server itself uses this file/],
      [join(folder, "missing", "copy"), env, /no such file or directory/],
      [join(folder, "copy"), { DATA_DIR: folder }, /There is no database at/],
      [join(folder, "copy"), { DATABASE_URL: "postgres://unused/hippo" }, /pg_dump/],
    ];
    for (const [file, settings, cause] of causes) {
      const { code, stderr } = await backUp([file], settings);
      assert.deepEqual([code, stderr.split("\n").length], [1, 2]);
      assert.match(stderr, cause);
    }
    assert.deepEqual(readdirSync(folder), []);
  });
});
