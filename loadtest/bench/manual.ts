import { readFile, writeFile } from "node:fs/promises";
import { FINDING_HEADS, findingCells, type Finding } from "../report/Finding.ts";
import { table } from "../report/markdown.ts";

const PAGE = new URL("../../docs/performance.md", import.meta.url);
export const PLOT = new URL("../../docs/images/cost-per-room.svg", import.meta.url);
const FIGURES = /(?<=<!-- bench -->\n).*(?=<!-- \/bench -->)/s;

/** The findings of the parts that were run, by part, and a sentence on how and where. */
export interface Run {
  findings: Map<string, Finding[]>;
  conditions: string;
}

/** The table and the notes of a run. The parts that it did not have keep theirs from the `earlier` text. */
export function describeFigures({ findings, conditions }: Run, order: string[], earlier = ""): string {
  const earlierRows = earlier.split("\n").map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const rows = order.flatMap(
    (part) =>
      findings.get(part)?.map((finding) => [part, ...findingCells(finding)]) ??
      earlierRows.filter(([name]) => name === part),
  );
  const earlierNotes = Array.from(earlier.matchAll(/^- (.+?): (.*)$/gm), ([, parts = "", note = ""]) => {
    return [parts.split(", ").filter((part) => order.includes(part) && !findings.has(part)), note] as const;
  });
  const notes = [...earlierNotes, [[...findings.keys()], conditions] as const]
    .filter(([parts]) => parts.length > 0)
    .map(([parts, note]) => `- ${parts.join(", ")}: ${note}`);
  return `${table([["Part", ...FINDING_HEADS], ...rows])}\n\n${notes.join("\n")}`;
}

export async function updateManual(run: Run, order: string[]): Promise<void> {
  const page = await readFile(PAGE, "utf8");
  if (!FIGURES.test(page)) throw new Error("docs/performance.md has lost its <!-- bench --> marks");
  await writeFile(
    PAGE,
    page.replace(FIGURES, (earlier) => `\n${describeFigures(run, order, earlier)}\n\n`),
  );
}
