import { Client } from "@colyseus/sdk";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../../test/support/browser.ts";
import type { Finding } from "../report/Finding.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { median } from "./medians.ts";

const SAMPLE_MS = 10_000;
const BOTS = 7;
const SCREENS = [
  { screen: "a player's 1024 × 768", role: /^Snake/, viewport: { width: 1024, height: 768 } },
  { screen: "a projector's 1920 × 1080", role: /^Watcher/, viewport: { width: 1920, height: 1080 } },
];
const BOUNDS = [
  { slowdown: 1, least: 60 },
  { slowdown: 4, least: 30 },
];

/** Only a frame in which some head has moved counts. */
const COUNT_FRAMES = `new Promise((resolve) => {
  let start, frames = 0, drawn = "";
  requestAnimationFrame(function count(now) {
    const heads = [...document.querySelectorAll(".snake-sprite")].map(({ style }) => style.transform).join();
    if (start !== undefined && heads !== drawn) frames++;
    drawn = heads;
    start ??= now;
    if (now - start < ${SAMPLE_MS}) requestAnimationFrame(count);
    else resolve((1000 * frames) / (now - start));
  });
})`;

/** The page's frames a second, to the nearest whole one, while eight snakes move every 100 ms on the largest board. */
export async function benchSnakePage({ runs }: { runs: number }): Promise<Finding[]> {
  const server = await startOwnServer();
  const browser = await launchBrowser();
  try {
    const findings: Finding[] = [];
    for (const screen of SCREENS)
      findings.push(...(await measureScreen(browser, server.url.origin, screen, runs)));
    return findings;
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function measureScreen(
  browser: Browser,
  url: string,
  { screen, role, viewport }: (typeof SCREENS)[number],
  runs: number,
): Promise<Finding[]> {
  const host = await new Client(url).create("snake", { userId: "Teacher", role: "Presenter" });
  host.onMessage("*", () => undefined);
  host.send("SET_OPTIONS", { size: 40, stepMs: 100, walls: "wrap", roundSeconds: 900 });
  const page = await browser.newPage({ viewport, locale: "en", reducedMotion: "no-preference" });
  await page.goto(`${url}/join/${host.roomId}`);
  await page.getByRole("button", { name: role }).click();
  const plays = role.test("Snake");
  if (plays) await page.getByRole("button", { name: /^Pink/ }).click();
  await page.getByRole("button", { name: "Change" }).waitFor();
  for (let bots = 0; bots < (plays ? BOTS : BOTS + 1); bots++) host.send("ADD_BOT", { role: "Player" });
  host.send("START_GAME");
  await page.locator(".snake-cheer").first().waitFor();

  const devTools = await page.context().newCDPSession(page);
  const findings: Finding[] = [];
  for (const { slowdown, least } of BOUNDS) {
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    const rates: number[] = [];
    for (let run = 0; run < runs; run++) rates.push(await page.evaluate<number>(COUNT_FRAMES));
    const rate = Math.round(median(rates));
    findings.push({
      what: `Snake on ${screen}${slowdown > 1 ? `, slowed ${slowdown} times` : ""}`,
      found: `${rate} frames/s`,
      wanted: `at least ${least}`,
      holds: rate >= least,
    });
  }
  await page.close();
  await host.leave();
  return findings;
}
