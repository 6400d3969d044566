import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { AxeBuilder } from "@axe-core/playwright";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { CLASSROOM_HOST, launchBrowser } from "../support/browser.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { describeWith } from "../support/programs.ts";
import { scratchFolder, startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { asAdmin, PASSWORD } from "./request.ts";
import { LESSON, smallRound, storeRounds } from "./storedRounds.ts";

describeWith(["chromium"], "a signed-in admin's browser, over plain HTTP", function () {
  this.timeout(60_000);
  let server, browser: Browser, context: BrowserContext, page: Page;
  let site: string, complaints: string[];

  before(async () => {
    const dataDir = scratchFolder();
    const earlier = Array.from({ length: 10 }, (_, n) => smallRound(`round-${n}`, `Child ${n}`, n + 1));
    await storeRounds(dataDir, [...earlier, LESSON]);
    [server, browser] = await Promise.all([
      startTestServer({ dataDir, adminPassword: PASSWORD, retroSnake: "on" }),
      launchBrowser(),
    ]);
    site = `http://${CLASSROOM_HOST}:${server.port}`;
    context = await browser.newContext({
      httpCredentials: { username: "admin", password: PASSWORD },
      locale: "en-US",
    });
  });
  after(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    complaints = [];
    page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (line) => ["error", "warning"].includes(line.type()) && complaints.push(line.text()));
    page.on(
      "request",
      (sent) =>
        /^(?:data|blob):/.test(sent.url()) || sent.url().startsWith(site) || complaints.push(sent.url()),
    );
  });
  afterEach(() => page.close());

  const button = (name: string | RegExp) => page.getByRole("button", { name });
  const rounds = () => page.locator(".admin-rounds tbody tr");

  async function assertAccessible() {
    for (const contrast of ["high", "normal"]) {
      await page.evaluate((value) => (document.documentElement.dataset.contrast = value), contrast);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`),
        [],
      );
    }
    await page.setViewportSize({ width: 375, height: 667 });
    const smallest = await page.$$eval("button, a, input", (targets) =>
      Math.min(...targets.flatMap((target) => [target.offsetWidth, target.offsetHeight])),
    );
    assert.ok(smallest >= 44, `a target of ${smallest} px`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    assert.deepEqual(complaints, []);
  }

  it("shows each child's figures in an accessible report, with names as text and the bot marked", async () => {
    await page.goto(`${site}/admin`);
    await button(/Report: session PAND7/).click();
    await page.locator("article").first().waitFor();
    const cards = await page.$$eval("article", (all) =>
      all.map((card) =>
        [...card.querySelectorAll("h3 > :is(bdi, span), dd")].map((part) => part.textContent),
      ),
    );
    assert.deepEqual(cards, [
      ["Mia", "6", "4", "10 s", "31 s"],
      ["<b>Zoë</b>", "3", "3", "1", "75%"],
      ["=1+1", "0", "1", "1", "50%"],
      ["__proto__", "1", "1", "0", "100%"],
      ["Robo", "robot", "1", "1", "0", "100%"],
    ]);
    const plot = page.getByRole("img", { name: "3 correct, 1 wrong" });
    assert.equal(await plot.locator("circle").count(), 3);
    await assertAccessible();
  });

  it("prints the report on one sheet, without its buttons", async () => {
    await page.goto(`${site}/admin#round=lesson`);
    await button("Print").waitFor();
    const pdf = await page.pdf({
      format: "Letter",
      margin: { top: "1cm", bottom: "1cm", left: "1cm", right: "1cm" },
    });
    assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length, 1);
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.getByRole("button").count(), 0);
  });

  it("downloads the log in both forms", async () => {
    await page.goto(`${site}/admin#round=lesson`);
    for (const format of ["csv", "json"]) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button(`Log as ${format}`).click(),
      ]);
      assert.match(download.suggestedFilename(), new RegExp(`^round-2026-03-0[\\d-]+-PAND7\\.${format}$`));
      const { body } = await asAdmin(server, `/api/rounds/lesson/events?format=${format}`);
      assert.deepEqual(readFileSync(await download.path()), body);
    }
  });

  it("says so when a round is gone, and leads back", async () => {
    await page.goto(`${site}/admin#round=gone`);
    assert.match(await page.getByRole("alert").innerText(), /no longer stored/);
    await button("Back").click();
    await rounds().first().waitFor();
  });

  it("finds a session's rounds on an accessible page, turns pages and deletes a round", async () => {
    const showing = (count: number) =>
      until(async () => (await rounds().count()) === count, `${count} rounds`);
    await page.goto(`${site}/admin`);
    await showing(10);
    await page.locator(".admin-top").getByText("Child 9").waitFor();
    await assertAccessible();

    await page.getByLabel("Session code").fill("pand7");
    await button("Find").click();
    await showing(1);
    await button("Show all").click();
    await showing(10);
    await button("Older").click();
    await showing(1);

    page.once("dialog", (dialog) => dialog.dismiss());
    await button("Delete").click();
    assert.equal((await asAdmin(server, "/api/rounds/round-0")).status, 200);
    page.once("dialog", (dialog) => dialog.accept());
    await button("Delete").click();
    await showing(10);
    assert.equal((await asAdmin(server, "/api/rounds/round-0")).status, 404);
  });

  it("lists one game's rounds, and erases a child by name after asking", async () => {
    await page.goto(`${site}/admin`);
    await page.locator(".admin-top").getByText("Child 9").waitFor();
    await page.getByLabel("Child's name").fill("Child 9");
    page.once("dialog", (dialog) => dialog.accept());
    await button("Erase").click();
    await page.getByText("The name Child 9 is no longer stored.").waitFor();
    await page.locator("td").getByText("Child 9").first().waitFor({ state: "detached" });
    await page.getByRole("combobox", { name: "Game" }).selectOption("hippo");
    await page.waitForURL(/game=hippo/);
    await page.goto(`${site}/admin#game=snake`);
    await page.getByText("No round has been played").waitFor();
  });

  it("deletes an account of Retro Snake after asking", async () => {
    const body = JSON.stringify({ userName: "Lea", password: "a password", passwordConf: "a password" });
    await fetch(`${server.url}/retro/users`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    await page.goto(`${site}/admin`);
    page.once("dialog", (dialog) => dialog.accept());
    await button("Delete the account Lea").click();
    await page.getByText("The account Lea has been deleted.").waitFor();
    assert.deepEqual((await asAdmin(server, "/api/accounts")).json, []);
  });

  it("shows a room in the monitor and disposes of it, asking no other host for anything", async () => {
    const teacher = await RoomClient.create(server);
    const hippo = await JsonClient.joining(server, teacher.code, "Ann", "Hippo Player");
    await page.goto(`${site}/colyseus`);
    await page.getByRole("row").filter({ hasText: teacher.code }).getByText("lobby").waitFor();
    await button("Inspect").click();
    await page.getByText("JSON client 1").waitFor();
    await button("Dispose").click();
    await hippo.next("SESSION_CLOSED");
    assert.deepEqual(complaints, []);
  });

  for (const host of [CLASSROOM_HOST, "localhost"]) {
    it(`lets a page on another port of ${host} neither read nor act`, async () => {
      const teacher = await RoomClient.create(server);
      const ours = `http://${host}:${server.port}`;
      const dispose = `${ours}/colyseus/api/room/call?roomId=${teacher.code}&method=disconnect&args=[]`;
      await page.goto(`${ours}/colyseus/`);

      const other = createServer((_, response) =>
        response.setHeader("content-type", "text/html").end("<p>Hi"),
      );
      await once(other.listen(0, "127.0.0.1").unref(), "listening");
      await page.goto(`http://${host}:${other.address().port}/`);
      const successes = await page.evaluate(
        async ({ ours, dispose }) => {
          const read = [];
          for (const referrerPolicy of ["unsafe-url", "no-referrer"]) {
            const init = { credentials: "include", referrerPolicy };
            const tries = await Promise.allSettled([
              fetch(`${ours}/colyseus/api`, init),
              fetch(`${ours}/api/rounds`, init),
              fetch(`${ours}/api/rounds/lesson`, { ...init, method: "DELETE" }),
              fetch(dispose, { ...init, mode: "no-cors" }),
              Object.assign(new Image(), { referrerPolicy, src: dispose }).decode(),
            ]);
            read.push(...tries.filter(({ status }) => status === "fulfilled"));
          }
          document.body.append(
            Object.assign(document.createElement("a"), { href: dispose, rel: "noreferrer", text: "Link" }),
          );
          return read.length;
        },
        { ours, dispose },
      );
      assert.equal(successes, 0);
      const [followed] = await Promise.all([page.waitForResponse(dispose), page.getByText("Link").click()]);
      assert.equal(followed.status(), 403);

      assert.equal(
        (await asAdmin(server, `/colyseus/api/room?roomId=${teacher.code}`)).json.clients.length,
        1,
      );
      assert.equal((await asAdmin(server, "/api/rounds/lesson")).status, 200);
      other.close().closeAllConnections();
      await teacher.leave();
    });
  }
});
