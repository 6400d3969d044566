import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";

const PAGE_DIR = path.join(createRequire(import.meta.url).resolve("@colyseus/monitor"), "../static");
export const ASSETS_DIR = path.join(PAGE_DIR, "assets");

const ADDITIONS = `
<link rel="icon" href="/icon-192.png">
<style>
  /* What cannot work is not offered: edits of the state, and calls to a JSON client. */
  [role="tabpanel"] .jer-edit-buttons, [data-id^="JSON client"] button { visibility: hidden; }
  [role="tabpanel"] .jer-value-main-row { pointer-events: none; }
  /* As shipped, Broadcast is blue on blue. */
  @media (prefers-color-scheme: light) { #app header .MuiButton-root { background: white; } }
</style>`;

/** The monitor's own page, less its link to Google Fonts, which it does not use. */
export async function readPage(): Promise<string> {
  const html = await readFile(path.join(PAGE_DIR, "index.html"), "utf8");
  return html.replace(/<link [^>]*href="https?:[^>]*>/g, "").replace("</head>", `${ADDITIONS}</head>`);
}
