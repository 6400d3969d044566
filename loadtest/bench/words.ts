/// <reference types="mocha" />
import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync, type Zippable } from "fflate";
import type { Page } from "playwright-core";
import { FILE_LIMITS } from "../../src/words/files/limits.ts";
import { launchBrowser } from "../../test/support/browser.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";

const [ROWS, COLUMNS] = [8, 14];
const PICTURE_BYTES = 98_000;
const LONGEST_FRAME_MS = 100;

/** Notes the longest time between two frames, and each value that the progress bar shows. */
const WATCH_FRAMES = `
  window.watched = { longest: 0, shares: new Set() };
  let last = performance.now();
  requestAnimationFrame(function onFrame() {
    const now = performance.now();
    watched.longest = Math.max(watched.longest, now - last);
    last = now;
    const bar = document.querySelector("progress");
    if (bar) watched.shares.add(bar.value);
    requestAnimationFrame(onFrame);
  });
`;

/** Full boards, each with a picture of its own. Random bytes stand in for pictures, since neither compresses. */
function largestSet(): Uint8Array {
  const files: Zippable = {};
  for (let board = 0; board < FILE_LIMITS.boards; board++) {
    const order = Array.from({ length: ROWS }, (_, row) =>
      Array.from({ length: COLUMNS }, (_, column) => row * COLUMNS + column),
    );
    const buttons = order.flat().map((id) => ({ id, label: `word ${board}.${id}`, image_id: id }));
    const images = [{ id: 0, path: `images/${board}.png` }];
    const grid = { rows: ROWS, columns: COLUMNS, order };
    const json = { format: "open-board-0.1", id: board, name: `Board ${board}`, buttons, images, grid };
    files[`boards/${board}.obf`] = strToU8(JSON.stringify(json));
    files[`images/${board}.png`] = [randomBytes(PICTURE_BYTES), { level: 0 }];
  }
  return zipSync(files);
}

async function openInEditor(page: Page, file: string) {
  const button = (name: RegExp) => page.getByRole("button", { name });
  await button(/^Start a session/).click();
  await button(/^Words$/).click();
  await button(/^Open a file/).waitFor();
  await page.evaluate(WATCH_FRAMES);
  const start = performance.now();
  await page.setInputFiles("input[type=file]", file);
  await page.locator(".word-grid button").first().waitFor({ timeout: 120_000 });
  const seconds = (performance.now() - start) / 1000;
  const [longest, steps] = await page.evaluate<[number, number]>(
    "new Promise((done) => setTimeout(() => done([watched.longest, watched.shares.size]), 300))",
  );
  return { seconds, longest, steps };
}

/** Opens the largest set that is allowed in the teacher's editor, in Chromium. */
export async function benchWords(): Promise<Finding[]> {
  const folder = await mkdtemp(join(tmpdir(), "hippo-words-"));
  const server = await startOwnServer();
  const browser = await launchBrowser();
  try {
    const [file, set] = [join(folder, "largest.obz"), largestSet()];
    await writeFile(file, set);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce" });
    await page.goto(server.url.href);
    const { seconds, longest, steps } = await openInEditor(page, file);
    const what = `Opening ${FILE_LIMITS.boards} boards, ${Math.round(set.length / 1e6)} MB`;
    return [
      {
        what: `${what}: longest frame`,
        found: `${Math.round(longest)} ms`,
        wanted: `at most ${LONGEST_FRAME_MS} ms`,
        holds: longest <= LONGEST_FRAME_MS,
      },
      {
        what: `${what}: progress steps`,
        found: `${steps} in ${seconds.toFixed(1)} s`,
        wanted: "more than 2",
        holds: steps > 2,
      },
    ];
  } finally {
    await browser.close();
    await server.stop();
    await rm(folder, { recursive: true });
  }
}
