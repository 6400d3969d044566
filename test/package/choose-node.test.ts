import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { until } from "../support/until.ts";

// `npm run test:package` fetches for real. Here shell scripts stand in for the package managers.
const placeNode = (path) => `/bin/mkdir -p "${dirname(path)}"; /bin/ln -s "${process.execPath}" "${path}"`;
const CONDA = placeNode("$4/bin/node");
const NPM = placeNode("node_modules/node/bin/node");
const OFFLINE = "echo solving; echo 'error:' >&2; echo '  no network' >&2; exit 1";
const CHOOSE_ON_NODE_20 = `
  Object.defineProperty(process, "version", { value: "v20.0.0" });
  const { requireNode } = await import("./bin/choose-node.js");
  process.stdout.write(await requireNode());`;

/** A machine whose PATH has these programs and no others, and whose cache is empty. */
function machineWith(programs) {
  const home = scratchFolder();
  const PATH = join(home, "my programs");
  const callLog = join(home, "calls");
  const cache = join(home, "hippo-server", `node-${process.platform}-${process.arch}`);
  mkdirSync(PATH);
  writeFileSync(callLog, "");
  const install = (name, script) =>
    writeFileSync(join(PATH, name), `#!/bin/sh\necho ${name} >> "${callLog}"\n${script}\n`, { mode: 0o755 });
  for (const [name, script] of Object.entries(programs)) install(name, script);
  const env = { PATH, XDG_CACHE_HOME: home, npm_execpath: "", MAMBA_EXE: "", CONDA_EXE: "" };
  return {
    install,
    start: () =>
      startCommand(process.execPath, ["--input-type=module", "--eval", CHOOSE_ON_NODE_20], {
        cwd: ROOT,
        env,
      }),
    calls: () => readFileSync(callLog, "utf8").split("\n").filter(Boolean),
    downloads: () => (existsSync(cache) ? readdirSync(cache).map((id) => join(cache, id)) : []),
  };
}

(process.platform === "win32" ? describe.skip : describe)("a start on Node 20", () => {
  it("takes a newer Node from PATH, and fetches nothing", async () => {
    const machine = machineWith({ node: "echo v22.14.0", micromamba: CONDA });
    const { stdout, stderr } = await machine.start().ended;
    assert.match(stdout, /my programs\/node$/);
    assert.deepEqual([stderr, machine.calls()], ["", ["node"]]);
  });

  it("says that it fetches one from conda-forge, and does so once", async () => {
    const machine = machineWith({ micromamba: CONDA, conda: CONDA, npm: NPM });
    const first = await machine.start().ended;
    assert.match(
      first.stderr,
      /needs Node 22.14 or later, and this is v20.0.0.\nFetching one from conda-forge/,
    );
    assert.deepEqual(await machine.start().ended, { code: 0, stdout: first.stdout, stderr: "" });
    assert.deepEqual(machine.calls(), ["micromamba"]);
  });

  it("asks npm last, after a source that fails and one whose Node does not run", async () => {
    const machine = machineWith({ node: "echo v22.13.1", micromamba: OFFLINE, conda: "exit 0", npm: NPM });
    assert.match((await machine.start().ended).stdout, /node_modules\/node\/bin\/node$/);
    assert.deepEqual(machine.calls(), ["node", "micromamba", "conda", "npm"]);
    assert.equal(machine.downloads().length, 1);
  });

  it("says what to do when it is offline, with each source's reason", async () => {
    const machine = machineWith({ conda: OFFLINE });
    const { code, stderr } = await machine.start().ended;
    assert.match(stderr, /Install Node 22.14 or later, .*\n.*conda: error: no network\n {2}npm.*ENOENT\n$/);
    assert.deepEqual([code, machine.downloads()], [1, []]);
  });

  it("keeps one copy when another start finishes fetching first", async () => {
    const gate = join(scratchFolder(), "gate");
    const machine = machineWith({ conda: `until [ -e "${gate}" ]; do /bin/sleep 0.02; done; ${CONDA}` });
    const slow = machine.start();
    await until(() => machine.calls().length > 0, "the first download to begin");
    machine.install("micromamba", CONDA);
    const quick = await machine.start().ended;
    writeFileSync(gate, "");
    assert.equal((await slow.ended).stdout, quick.stdout);
    assert.deepEqual(machine.downloads(), [join(quick.stdout, "../../..")]);
  });

  it("stops on a signal, and leaves no part of the download", async () => {
    const machine = machineWith({ conda: "exec /bin/sleep 10", npm: NPM });
    const start = machine.start();
    await until(() => machine.calls().length > 0, "the download to begin");
    start.child.kill("SIGTERM");
    await start.ended;
    assert.deepEqual(
      [start.child.signalCode, machine.calls(), machine.downloads()],
      ["SIGTERM", ["conda"], []],
    );
  });

  it("never runs what a killed download left, and later clears it away", async () => {
    const machine = machineWith({ conda: `${CONDA}; kill -9 $PPID` });
    await machine.start().ended;
    const [unfinished] = machine.downloads();
    machine.install("conda", CONDA);
    const { stdout } = await machine.start().ended;
    assert.equal(machine.downloads().length, 2);
    assert.ok(!stdout.startsWith(unfinished));

    for (const folder of machine.downloads()) utimesSync(folder, 0, 0);
    await machine.start().ended;
    assert.deepEqual(machine.downloads(), [join(stdout, "../../..")]);
  });
});
