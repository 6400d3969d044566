import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { isUsableNode, onPath } from "../../bin/programs.js";
import { startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const CONDAS = ["micromamba", "conda"];

const versionOf = (node: string) => execFileSync(node, ["--version"], { encoding: "utf8" }).trim();

/** The path of a Node of this major version: one that the machine has, or else one from conda-forge. */
export async function nodeOf(major: number): Promise<string> {
  const atHand = [process.execPath, ...onPath("node")].find((node) =>
    versionOf(node).startsWith(`v${major}.`),
  );
  if (atHand) return atHand;
  const conda = CONDAS.flatMap(onPath)[0] ?? process.env.MAMBA_EXE ?? process.env.CONDA_EXE;
  assert.ok(conda, `This test needs Node ${major} on PATH, or micromamba or conda to fetch it`);
  const prefix = join(scratchFolder(), "env");
  const args = ["create", "--yes", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  const { code, stderr } = await startCommand(conda, [...args, `nodejs=${major}`]).ended;
  assert.equal(code, 0, stderr);
  return join(prefix, "bin/node");
}

/** Somebody with this Node and its npm, no Node fetched yet, and nothing that our npm put in the environment. */
export class User {
  readonly version: string;
  /** Whether their PATH has a Node that can run the server. */
  readonly hasNewNode: boolean;
  readonly #home = scratchFolder();
  readonly #folders: string[];
  readonly #env: NodeJS.ProcessEnv;

  constructor(
    readonly node: string,
    folders = process.env.PATH!.split(delimiter),
    env = {},
  ) {
    // A folder of another Node is left out, unless the system's own programs are in it.
    const isOtherNodes = (folder: string) =>
      existsSync(join(folder, "node")) && !existsSync(join(folder, "sh"));
    this.#folders = [
      dirname(node),
      ...folders.filter((each) => !each.includes("node_modules") && !isOtherNodes(each)),
    ];
    this.version = versionOf(node);
    this.hasNewNode = this.#folders.some((folder) => isUsableNode(join(folder, "node")));
    const fromNpm = Object.keys(process.env).filter((name) =>
      /^npm_(?!config_)|^npm_config_local/.test(name),
    );
    this.#env = {
      ...Object.fromEntries(fromNpm.map((name) => [name, undefined])),
      PATH: this.#folders.join(delimiter),
      XDG_CACHE_HOME: join(this.#home, "cache"),
      ...env,
    };
  }

  withoutConda(): User {
    const folders = this.#folders.filter((folder) => !CONDAS.some((name) => existsSync(join(folder, name))));
    return new User(this.node, folders, { MAMBA_EXE: "", CONDA_EXE: "" });
  }

  fetchedNodes(): string[] {
    const cache = join(this.#home, "cache/hippo-server", `node-${process.platform}-${process.arch}`);
    return existsSync(cache) ? readdirSync(cache) : [];
  }

  start(cwd: string, program: string, ...args: string[]) {
    return startCommand(program, args, { cwd, env: this.#env });
  }

  /** Resolves with the output of a command that must succeed. */
  async run(cwd: string, program: string, ...args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.start(cwd, program, ...args).ended;
    assert.equal(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
    return stdout;
  }

  npm(cwd: string, ...args: string[]): Promise<string> {
    return this.run(cwd, "npm", ...args);
  }

  /** Resolves with the folder of a new project that has these packages. */
  async install(name: string, ...args: string[]): Promise<string> {
    const folder = join(this.#home, name);
    mkdirSync(folder);
    await this.npm(folder, "init", "--yes");
    await this.npm(folder, "install", "--no-audit", "--no-fund", ...args);
    return folder;
  }

  hippoServer(folder: string, ...args: string[]) {
    return this.start(folder, join(folder, "node_modules/.bin/hippo-server"), ...args);
  }
}
