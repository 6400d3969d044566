import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { spawnServer } from "../../../support/server.ts";
import { until } from "../../../support/until.ts";
import { audit } from "../../../web/audit.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { wayToFood } from "../wayToFood.ts";
import { SnakeTablet } from "./SnakeTablet.ts";

/** On the tiny board a snake starts on 0, 1 and 2 of row 3, and with this help each input is one step. */
const STEPPING = { snakeSet: "tiny", snakeHelp: "step" };

describeWith(["chromium"], "Snake for one, at /snake", function () {
  const classroom = withClassroom(this, SnakeTablet);

  it("can be installed, is played after the server has stopped, and keeps the best score", async () => {
    const server = await spawnServer();
    let child;
    try {
      child = await classroom().open("/snake", {
        baseURL: `http://localhost:${server.port}`,
        access: STEPPING,
      });
      const devTools = await child.page.context().newCDPSession(child.page);
      const { errors, data } = await devTools.send("Page.getAppManifest");
      const { name, display, start_url } = JSON.parse(data);
      assert.deepEqual([errors, name, display, start_url], [[], "Snake", "standalone", "./snake"]);
      await child.button("Play").waitFor();
      const isKept = () =>
        child.page.evaluate(async () => {
          const loaded = performance.getEntries().filter(({ name }) => /\/(assets\/|snake$)/.test(name));
          const kept = await Promise.all(loaded.map(({ name }) => caches.match(name, { ignoreVary: true })));
          return kept.every(Boolean);
        });
      await until(isKept, "the page and its files to be kept");
    } finally {
      await server.stop();
    }

    await child.page.reload();
    await child.press("Play");
    await child.outwaitsCountdown();
    const body = [21, 22, 23];
    const foods = [Number(await child.page.locator(".snake-food").getAttribute("data-cell"))];
    const state = { options: { size: 7, walls: "solid" }, snakes: new Map([["me", { body }]]), foods };
    while (body.at(-1) !== foods[0]) {
      const way = wayToFood(state, "me");
      await child.page.keyboard.press({ up: "w", left: "a", down: "s", right: "d" }[way]);
      body.push(body.at(-1) + { up: -7, left: -1, down: 7, right: 1 }[way]);
      body.shift();
      await child.headReaches(body.at(-1) % 7, Math.floor(body.at(-1) / 7));
    }
    await child.page.getByRole("img", { name: "1 star" }).waitFor();
    await child.page.reload();
    await child.button(/^Tiny Best: 1/).waitFor();
    await child.button(/^Gentle Best: 0/).waitFor();
  });

  it("is steered by arrow keys, buttons, swipes, a gamepad and dwell", async () => {
    const child = await classroom().open("/snake", {
      access: { ...STEPPING, dwellMs: 300 },
      prepare: (device) => device.addInitScript("navigator.getGamepads = () => window.pads ?? []"),
    });
    const { page } = child;
    await child.press("Play");
    await child.outwaitsCountdown();
    await page.keyboard.press("ArrowUp");
    await child.headReaches(2, 2);
    await child.press("Right");
    await child.headReaches(3, 2);

    await page.mouse.move(500, 400);
    await page.mouse.down();
    await page.mouse.move(505, 250, { steps: 5 });
    await page.mouse.up();
    await child.headReaches(3, 1);
    await page.evaluate("window.pads = [{ buttons: [], axes: [1, 0.2] }]");
    await child.headReaches(4, 1);

    await child.press("Access");
    await page.getByRole("switch", { name: "Dwell to choose" }).click();
    await child.press("Done");
    await child.sees("Paused");
    await page.keyboard.press("p");
    await page.evaluate("window.pads = []");
    await child.button("Down").hover();
    await until(async () => (await child.ownHead()).y === 2, "the step down");
  });

  it("ends a classic round at the wall, starts anew with N, and axe finds nothing", async () => {
    const child = await classroom().open("/snake", {
      viewport: { width: 375, height: 667 },
    });
    await child.page.evaluate(`localStorage["hippo.snake.best"] = '{"classic": "many"}'`);
    await child.page.reload();
    await child.press(/^Classic Best: 0/);
    const findings = await audit(child.page);
    await child.press("Play");
    await child.button("Play again").waitFor();
    findings.push(...(await audit(child.page)));
    await child.press("Help");
    await child.press(/^Wait/);
    findings.push(...(await audit(child.page)));
    await child.press("Done");
    await child.page.keyboard.press("n");
    await child.headReaches(19, 10);
    findings.push(...(await audit(child.page)));
    assert.deepEqual([findings, await child.button("Play again").count()], [[], 0]);
  });
});
