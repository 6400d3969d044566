// Prints what the page transfers before a child can join, and its frame rates in a full round.
// Build first, and run it on an idle machine: node --import tsx scripts/measure-page.ts [--bytes]
import type { Page } from "playwright-core";
import { HippoTablet } from "../test/games/hippo/web/HippoTablet.ts";
import { launchBrowser } from "../test/support/browser.ts";
import { spawnServer } from "../test/support/server.ts";
import { Classroom } from "../test/web/Classroom.ts";

const SAMPLE_MS = 10_000;

const COUNT_FRAMES = `new Promise((resolve) => {
  const times = [];
  requestAnimationFrame(function count(now) {
    times.push(now);
    if (now - times[0] < ${SAMPLE_MS}) requestAnimationFrame(count);
    else resolve(times);
  });
})`;

async function printFrameRates(screen: string, page: Page): Promise<void> {
  await page.locator(".food").first().waitFor();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async () =>
    (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      ?.value ?? NaN;
  for (const rate of [1, 4]) {
    await devTools.send("Emulation.setCPUThrottlingRate", { rate });
    const busyBefore = await busySeconds();
    const times = await page.evaluate<number[]>(COUNT_FRAMES);
    const busyMs = (1000 * ((await busySeconds()) - busyBefore)) / times.length;
    const gaps = times.slice(1).map((time, index) => time - (times[index] ?? time));
    const fps = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    const slow = gaps.sort((a, b) => a - b)[Math.floor(gaps.length * 0.99)] ?? 0;
    console.log(
      `${screen}, CPU slowed ${rate}x: ${fps.toFixed(1)} frames/s, 99th percentile ${slow.toFixed(0)} ms, ` +
        `main thread ${busyMs.toFixed(1)} ms of CPU a frame`,
    );
  }
}

const SCREENS = [
  { screen: "Hippo, 1024x768", role: /^Hippo/, viewport: { width: 1024, height: 768 } },
  { screen: "AAC board, 1024x768", role: /^Food picker/, viewport: { width: 1024, height: 768 } },
  { screen: "Projector, 1920x1080", role: /^Watcher/, viewport: { width: 1920, height: 1080 } },
];

const server = await spawnServer();
const classroom = new Classroom(await launchBrowser(), server, HippoTablet);
try {
  for (const locale of ["en", "es", "de", "ar"]) {
    const tablet = await classroom.open(`/join/${(await classroom.host()).code}`, { locale });
    await tablet.page.locator(".joining").waitFor();
    await tablet.page.waitForLoadState("networkidle");
    const kilobytes = (await tablet.bytesTransferred()) / 1000;
    console.log(
      `Transferred before joining in ${locale}, over plain HTTP: ${kilobytes.toFixed(0)} kB (limit 200)`,
    );
    await classroom.dismiss();
  }
  for (const { screen, role, viewport } of process.argv.includes("--bytes") ? [] : SCREENS) {
    // The busiest round there is: four hippos, verbs, and the slowest food that has them at the highest pace.
    const host = await classroom.host({ mode: "Medium", pace: 1.5 });
    for (let bots = 0; bots < 4; bots++) host.send("ADD_BOT", { role: "Hippo Player" });
    host.send("ADD_BOT", { role: "AAC User" });

    const tablet = await classroom.open(`/join/${host.code}`, { viewport, reducedMotion: "no-preference" });
    await tablet.sees("What do you want to be?");
    const isHippo = role.test("Hippo");
    if (isHippo) await tablet.joinAsHippo("Pink");
    else await tablet.press(role);
    await tablet.button("Change").waitFor();
    host.send("START_GAME", {});
    if (isHippo) await tablet.press("Go");
    await printFrameRates(screen, tablet.page);
    await classroom.dismiss();
  }
} finally {
  await classroom.browser.close();
  await server.stop();
}
