// What is out of date in this checkout. It runs before anything is installed, so it imports no package.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Browser code is whatever lies in a folder named `web`, at any depth. */
export const isBrowserFile = (file) => file.includes("/web/") || file.endsWith("games/pages.ts");

/** The page may import any source, so every file counts as its input. */
const PARTS = {
  server: { product: "dist/cli.js", isInput: (file) => !isBrowserFile(file) },
  page: { product: "dist/web/index.html", isInput: () => true },
};

/** Relative to ROOT, with forward slashes. */
export function filesIn(folder) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map((entry) => relative(ROOT, join(entry.parentPath ?? entry.path, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** By content, since a copy or a checkout changes every file's time. */
function fingerprint(part) {
  const hash = createHash("sha256");
  for (const file of [
    ...filesIn("src"),
    ...filesIn("scripts"),
    "CREDITS.md",
    "tsconfig.json",
    "package-lock.json",
  ]) {
    if (PARTS[part].isInput(file)) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest("hex");
}

/** The parts of dist to build, each with a function that records that it has been. */
export function staleParts() {
  return Object.entries(PARTS).flatMap(([name, { product }]) => {
    const record = join(ROOT, "dist", `.${name}-inputs`);
    const inputs = fingerprint(name);
    const fresh =
      existsSync(join(ROOT, product)) && existsSync(record) && readFileSync(record, "utf8") === inputs;
    return fresh ? [] : [{ name, markBuilt: () => writeFileSync(record, inputs) }];
  });
}

/** Compares the lock file with the list that npm leaves in node_modules at the end of an install. */
export function isInstalled({ withTools }) {
  const packagesIn = (file) => JSON.parse(readFileSync(join(ROOT, file), "utf8")).packages;
  if (!existsSync(join(ROOT, "node_modules/.package-lock.json"))) return false;
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json"))
    .filter(
      ([path, { optional, dev, devOptional }]) => path && !optional && (withTools || !(dev || devOptional)),
    )
    .every(([path, { version }]) => installed[path]?.version === version);
}
