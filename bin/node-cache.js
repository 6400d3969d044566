// Where a fetched Node is kept. Each download has a folder of its own, and counts only once it has a `ready` file. So
// two starts at once need no lock, and half a download is never run. Nothing is renamed: conda writes its path into files.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isUsableNode } from "./programs.js";

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

function userCache() {
  if (process.env.XDG_CACHE_HOME) return resolve(process.env.XDG_CACHE_HOME);
  if (process.platform === "win32") return process.env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

const packageCache = () => fileURLToPath(new URL("../node_modules/.cache", import.meta.url));

/** What `action` gives, or undefined where the system refuses it. */
function ifPossible(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The package's own folder is for a user who has no home to write to. */
function caches() {
  return [ifPossible(userCache), packageCache()]
    .filter(Boolean)
    .map((cache) => join(cache, "hippo-server", `node-${process.platform}-${process.arch}`));
}

function downloads() {
  return caches().flatMap((cache) => ifPossible(() => readdirSync(cache).map((id) => join(cache, id))) ?? []);
}

export function removeDownload(folder) {
  ifPossible(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}

/** Clears away what a killed download left behind. */
export function removeAbandonedDownloads() {
  for (const folder of downloads()) {
    const age = ifPossible(() => Date.now() - statSync(folder).mtimeMs);
    if (age > ABANDONED_AFTER_MS && !existsSync(join(folder, "ready"))) removeDownload(folder);
  }
}

export function cachedNode() {
  return downloads()
    .map((folder) => ifPossible(() => join(folder, readFileSync(join(folder, "ready"), "utf8"))))
    .find((node) => node && isUsableNode(node));
}

export function newDownloadFolder() {
  for (const cache of caches()) {
    const folder = join(cache, randomUUID().slice(0, 8));
    if (ifPossible(() => mkdirSync(folder, { recursive: true }))) return folder;
  }
  throw new Error(`${caches()[0]} cannot be written to; XDG_CACHE_HOME names another place`);
}

/** Returns the Node to use from now on, which is another start's if that one finished first. */
export function keepDownload(folder, node) {
  const earlier = cachedNode();
  if (earlier) removeDownload(folder);
  else writeFileSync(join(folder, "ready"), relative(folder, node));
  return earlier ?? node;
}
