import { readFile, writeFile } from "node:fs/promises";

const PAGE = new URL("../../docs/performance.md", import.meta.url);
const PLOT = new URL("../../docs/images/cost-per-room.svg", import.meta.url);
const FIGURES = /(?<=<!-- bench -->\n).*(?=<!-- \/bench -->)/s;

/** Replaces the figures and the plot in the manual. */
export async function updateManual(figures: string, plot: string): Promise<void> {
  const page = await readFile(PAGE, "utf8");
  if (!FIGURES.test(page)) throw new Error("docs/performance.md has lost its <!-- bench --> marks");
  await writeFile(
    PAGE,
    page.replace(FIGURES, () => `\n${figures}\n\n`),
  );
  await writeFile(PLOT, plot);
}
