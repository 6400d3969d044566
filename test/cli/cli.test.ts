import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { ROOT, startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/server.ts";
import { until } from "../support/until.ts";

const BIN = join(ROOT, "bin", "hippo-server.js");
const onPosix = process.platform === "win32" ? it.skip : it;

describe("the hippo-server command", function () {
  this.timeout(90_000);
  const started: ReturnType<typeof startCommand>[] = [];
  afterEach(() => Promise.all(started.splice(0).map(({ child, ended }) => (child.kill(), ended))));

  function node(args: string[], cwd = scratchFolder()) {
    started.push(startCommand(process.execPath, args, { cwd }));
    return started.at(-1)!;
  }

  it("tells its version and its flags", async () => {
    const [version, help] = await Promise.all([node([BIN, "--version"]).ended, node([BIN, "--help"]).ended]);
    assert.equal(version.stdout.trim(), JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
    assert.match(help.stdout, /--round-seconds/);
    assert.deepEqual([version.code, help.code], [0, 0]);
  });

  onPosix(
    "serves the page, logs JSON, says where the password is, and stops once on two signals",
    async () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, "arena.env"), "PORT=1\nDATA_DIR=kept here");
      const server = node([BIN, "--port", "0"], folder);
      assert.match(await (await fetch(await server.address())).text(), /<!doctype html>/);
      server.child.kill("SIGINT");
      server.child.kill("SIGTERM");

      const { code, stdout, stderr } = await server.ended;
      assert.equal(code, 0);
      const messages = stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).msg);
      assert.deepEqual(
        messages.filter((msg) => ["listening", "stopping"].includes(msg)),
        ["listening", "stopping"],
      );
      const passwordFile = /password in (.*kept here.*)/.exec(stderr)![1]!;
      assert.ok(!(stdout + stderr).includes(readFileSync(passwordFile, "utf8").trim()));
    },
  );

  onPosix("stops cleanly on a signal that comes while it starts", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "arena.env"), "PORT=0\nWARNS_BEFORE_THE_SERVER_LOADS=1");
    const server = node([BIN], folder);
    await once(server.child.stderr, "data");
    server.child.kill("SIGTERM");
    assert.equal((await server.ended).code, 0);
  });

  onPosix("stops cleanly when the reader of its log has gone, as tee does on Ctrl-C", async () => {
    const server = node([BIN, "--port", "0"]);
    await server.address();
    await once(server.child.stdout.destroy(), "close");
    server.child.kill("SIGINT");
    assert.equal((await server.ended).code, 0);
  });

  it("refuses a bad setting in one line", async () => {
    assert.deepEqual(await node([BIN, "--legacy-mode", "lax"]).ended, {
      code: 1,
      stdout: "",
      stderr: '--legacy-mode: LEGACY_MODE must be one of verified, trusted, not "lax".\n',
    });
  });

  it("refuses a port in use in one line", async () => {
    const other = createServer().listen(0, "127.0.0.1").unref();
    await once(other, "listening");
    const { port } = other.address() as AddressInfo;
    const { code, stderr } = await node([BIN, "--host", "127.0.0.1", "--port", String(port)]).ended;
    other.close();
    assert.equal(code, 1);
    assert.match(stderr, new RegExp(`^.*${port}.*in use.*\n$`));
  });

  onPosix("stops cleanly when the npm that started it gets SIGTERM", async () => {
    const npm = startCommand("npm", ["start", "--", "--port", "0", "--data-dir", scratchFolder()], {
      cwd: ROOT,
    });
    started.push(npm);
    await npm.address();
    npm.child.kill("SIGTERM");
    await until(() => npm.output.stdout.includes('"msg":"stopping"'), "the server to stop");
  });
});
