import assert from "node:assert/strict";
import { launch } from "puppeteer-core";
import { RoomClient } from "../support/colyseus-client.ts";
import { describeWith, findProgram } from "../support/programs.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

/** Firefox sends all but loopback to a proxy that is not there, and so reaches no other host. */
const NO_OTHER_HOST = {
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": 1,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": 1,
  "network.proxy.failover_direct": false,
};

describeWith(["firefox"], "the page in Firefox", function () {
  this.timeout(180_000);
  let server, browser, host;
  before(async () => {
    server = await startTestServer();
    browser = await launch({
      browser: "firefox",
      executablePath: findProgram("firefox"),
      timeout: 120_000,
      extraPrefsFirefox: { ...NO_OTHER_HOST, "ui.prefersReducedMotion": 1 },
    });
    host = await RoomClient.create(server);
  });
  after(async () => {
    await host?.leave();
    await browser?.close();
    await server.stop();
  });

  it("joins, comes back by Forward, steers, and follows to the results", async () => {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (fault) => faults.push(String(fault)));
    const press = (text) =>
      page.locator(`::-p-xpath(//button[starts-with(normalize-space(), "${text}")])`).click();
    const seat = () => [...host.state.players.values()].find(({ color }) => color === "green");

    await page.goto(`${server.url}/licences.txt`);
    await page.goto(`${server.url}/join/${host.code}`);
    await press("Hippo");
    await press("Green");
    await until(seat, "the seat");
    await page.evaluate("setTimeout(() => history.back())");
    await until(() => !seat().connected, "the drop");
    await until(
      () => page.evaluate("location.pathname === '/licences.txt'").catch(() => false),
      "the page before",
    );
    await page.evaluate("setTimeout(() => history.forward())");
    await until(() => seat().connected, "the return");

    host.send("START_GAME", {});
    await page.waitForSelector(".water");
    await page.keyboard.down("ArrowRight");
    await until(() => seat().x > 600, "the hippo to move");
    host.send("END_ROUND", {});
    await page.waitForSelector(".podium");
    assert.deepEqual(faults, []);
  });
});
