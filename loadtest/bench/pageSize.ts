import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Finding } from "../report/Finding.ts";

const MOST_KB = 200;
const SCRIPT = fileURLToPath(new URL("../../scripts/measure-page.ts", import.meta.url));

/** What Chromium transfers before a child can join, in each language. */
export async function benchPageSize(): Promise<Finding[]> {
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", SCRIPT, "--bytes"]);
  const sizes = Array.from(
    stdout.matchAll(/joining in (\w+),.*?([\d.]+) kB/g),
    ([, language = "", kB = ""]) => ({
      language,
      kB,
    }),
  );
  return [
    {
      what: "kB before a child can join",
      found: sizes.map(({ language, kB }) => `${language} ${kB}`).join(", "),
      wanted: `under ${MOST_KB}`,
      holds: sizes.length > 0 && sizes.every(({ kB }) => Number(kB) < MOST_KB),
    },
  ];
}
