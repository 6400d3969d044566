import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Call it inside a `describe`: the function that it returns makes empty folders, which go when the suite ends. */
export function scratchFolders(): () => string {
  const folders: string[] = [];
  after(() => {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  });
  return () => {
    folders.push(mkdtempSync(join(tmpdir(), "hippo-")));
    return folders.at(-1)!;
  };
}
