import assert from "node:assert/strict";
import { CLASSROOM_HOST } from "../support/browser.ts";
import { describeWith } from "../support/programs.ts";
import { until } from "../support/until.ts";
import { withClassroom } from "./Classroom.ts";
import { startPrefixProxy } from "./prefixProxy.ts";
import { Tablet } from "./Tablet.ts";

/** Does what Chrome's translator does to every text, now and whenever one appears. It heeds no `translate="no"`. */
const TRANSLATE = `
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter((each) => each.data.trim() && !each.parentElement.closest("font"))) {
      const font = document.createElement("font");
      font.append(Object.assign(document.createElement("font"), { textContent: text.data.replace("Leave", "Sortir") }));
      text.replaceWith(font);
    }
  };
  translate();
  setInterval(translate, 50);
`;

/** What Safari 15.4 lacks, of all that a script can take away. */
const IPAD_OF_2021 = `
  for (const [owner, names] of [
    [AbortSignal, "timeout any"], [Array.prototype, "toSorted toReversed toSpliced with"], [Object, "groupBy"],
    [Map, "groupBy"], [Promise, "withResolvers"], [URL, "canParse parse"], [HTMLFormElement.prototype, "requestSubmit"],
  ]) for (const name of names.split(" ")) delete owner[name];
  CSS.supports = () => false;
`;

describeWith(["chromium"], "the page, in a real classroom", function () {
  const classroom = withClassroom(this, Tablet);

  async function seatKit(device?) {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`, device);
    await child.sit("Kit", /^Hippo/, /^Green/);
    await until(() => host.state.players.get("Kit")?.color === "green", "Kit's seat");
    return { host, child };
  }

  it("tells a child who was removed while asleep, and joins anew only at a press", async () => {
    const { host, child } = await seatKit();
    await child.page.context().setOffline(true);
    await until(() => !host.state.players.get("Kit").connected, "the drop");
    host.send("REMOVE_PLAYER", { targetUserId: "Kit" });
    await until(() => !host.state.players.has("Kit"), "the seat to go");
    await child.page.context().setOffline(false);
    await child.sees("You are out of this game");
    assert.equal(host.state.players.size, 1);
    await child.press("Join again");
    await until(() => host.state.players.get("Kit")?.role === "pending", "Kit to choose again");
  });

  it("wakes with the name and the seat that the teacher gave it meanwhile", async () => {
    const { host, child } = await seatKit();
    await child.page.context().setOffline(true);
    await until(() => !host.state.players.get("Kit").connected, "the drop");
    host.send("RENAME", { targetUserId: "Kit", userId: "Katie" });
    host.send("SET_ROLE", { targetUserId: "Katie", role: "AAC User" });
    await until(() => host.state.players.get("Katie")?.role === "AAC User", "the decisions");
    await child.page.context().setOffline(false);
    await child.sees("Pick a food");
    await child.page.reload();
    await child.sees("Pick a food");
    assert.deepEqual([...host.state.players.keys()], ["Teacher", "Katie"]);
  });

  it("drops its seat in the back-forward cache, and takes it again after", async () => {
    const { host, child } = await seatKit();
    const fire = (type) =>
      child.page.evaluate(`dispatchEvent(new PageTransitionEvent("${type}", { persisted: true }))`);
    await fire("pagehide");
    await until(() => !host.state.players.get("Kit").connected, "the drop");
    await fire("pageshow");
    await until(() => host.state.players.get("Kit").connected, "the return");
  });

  it("stays live, and translated, under Chrome's translator", async () => {
    const { host, child } = await seatKit();
    await child.page.evaluate(TRANSLATE);
    host.send("AAC_FOOD_SELECTED", { food: "apple" });
    host.send("SET_OPTIONS", { roundSeconds: 60 });
    host.send("START_GAME", {});
    await child.page.locator("[role=timer] font").first().waitFor();
    await child.page
      .getByRole("timer")
      .getByText(/0:(5[0-8]|[0-4]\d)/)
      .waitFor();
    host.send("AAC_FOOD_SELECTED", { food: "pear" });
    await until(async () => (await child.page.locator(".target p").innerText()) === "pear", "the new target");
    await child.button("Sortir").waitFor();
  });

  it("opens the report after an upgrade has taken its script away, and keeps the seat", async () => {
    const teacher = await classroom().open("/");
    await teacher.host();
    await teacher.button("Add robot: Hippo").first().click();
    for (const button of ["Start", "End with results"]) await teacher.press(button);
    await teacher.button("Report").waitFor();
    let upgraded = true;
    teacher.page.on("request", (request) => (upgraded &&= !request.isNavigationRequest()));
    await teacher.page.route("/assets/*", (route) =>
      upgraded ? route.fulfill({ status: 404 }) : route.continue(),
    );
    await teacher.press("Report");
    await teacher.press("Back");
    await teacher.button("Play again").waitFor();
  });

  it("works under a prefix that a proxy strips, with nothing set", async () => {
    const proxy = await startPrefixProxy(classroom().server.port, "/games");
    try {
      const baseURL = `http://${CLASSROOM_HOST}:${proxy.port}`;
      const teacher = await classroom().open("/games/", { baseURL });
      const link = `${baseURL}/games/join/${await teacher.host()}`;
      await teacher.page.getByRole("img", { name: `QR code for ${link}` }).waitFor();
      const child = await classroom().open(link, { baseURL });
      await child.sit("Kit", /^Hippo/, /^Green/);
      await teacher.press("Start");
      await child.page.reload();
      await child.sees("Steer your hippo");
      for (const button of ["End with results", "Report", "Back"]) await teacher.press(button);
      assert.deepEqual([child.page.url(), proxy.strays], [link, []]);
    } finally {
      await classroom().dismiss();
      proxy.stop();
    }
  });

  it("plays on an iPad of 2021, with a pond as large as anywhere", async () => {
    const withoutContainers = async (route) => {
      const response = await route.fetch({
        url: classroom().server.url + new URL(route.request().url()).pathname,
      });
      const body = (await response.text()).replace(/container-type:|1cq/g, "unknown$&");
      await route.fulfill({ body, contentType: "text/css" });
    };
    const { host, child } = await seatKit({
      prepare: (device) =>
        Promise.all([device.addInitScript(IPAD_OF_2021), device.route("**/*.css", withoutContainers)]),
    });
    const other = await classroom().open(`/join/${host.code}`);
    await other.sit("Sam", /^Hippo/, /^Red/);
    host.send("START_GAME", {});
    const widthOf = async ({ page }) => Math.round((await page.locator(".water").boundingBox()).width);
    await until(async () => (await widthOf(child)) === (await widthOf(other)), "ponds of one size");
  });

  it("says in the browser's language that it is too old to play", async () => {
    const prepare = (device) => device.addInitScript("delete window.HTMLDialogElement");
    const child = await classroom().open("/", { locale: "de-AT", prepare });
    await child.sees(/^Dieser Browser ist zu alt/);
    assert.equal(await child.page.getByRole("button").count(), 0);
  });

  it("keeps a name from turning the words around it", async () => {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`);
    await child.sit("\u202eمریم", /^Hippo/, /^Green/);
    assert.equal(await child.page.locator("h1").textContent(), "Hello, \u2068مریم\u2069!");
  });
});
