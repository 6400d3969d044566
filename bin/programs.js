// Finds the programs that this machine has.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

export const OLDEST_NODE = "22.14";
const ANSWER_DEADLINE_MS = 30_000;

export const executable = (name) => (process.platform === "win32" ? `${name}.exe` : name);

/** Every file of this name in the folders of PATH, in order. */
export function onPath(file) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .filter(isAbsolute)
    .map((folder) => join(folder, file))
    .filter(existsSync);
}

/** Colyseus needs Node 22. better-sqlite3 crashes without Node-API 10, which came with 22.14 and 23.6. */
export function isNewEnough(version) {
  const [major, minor] = version.slice(1).split(".").map(Number);
  return major >= 24 || (major === 23 && minor >= 6) || (major === 22 && minor >= 14);
}

/** Runs the file to find out, since it may be damaged, or built for another system. */
export function isUsableNode(path) {
  const { stdout } = spawnSync(path, ["--version"], { encoding: "utf8", timeout: ANSWER_DEADLINE_MS });
  return isNewEnough(stdout ?? "");
}

/** How to run npm, as a program and its first arguments: the npm that started us, or else the one on PATH. */
export function npmCommand() {
  const { npm_execpath: script, npm_node_execpath: node = process.execPath } = process.env;
  if (script?.endsWith("npm-cli.js")) return [node, script];
  return process.platform === "win32" ? ["cmd.exe", "/c", "npm"] : ["npm"];
}
