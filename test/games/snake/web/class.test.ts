import assert from "node:assert/strict";
import { RoomClient } from "../../../support/colyseus-client.ts";
import { describeWith } from "../../../support/programs.ts";
import { serverState } from "../../../support/sessions.ts";
import { until } from "../../../support/until.ts";
import { audit } from "../../../web/audit.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { SCAN_STEP_MS } from "../../../web/Tablet.ts";
import { wayToFood } from "../wayToFood.ts";
import { SnakeTablet } from "./SnakeTablet.ts";

const PHONE = { viewport: { width: 375, height: 667 } };

describeWith(["chromium"], "Snake in a class", function () {
  const classroom = withClassroom(this, SnakeTablet);
  let host;
  afterEach(() => host?.room.connection.close());

  async function openSession(options) {
    host = await RoomClient.create(classroom().server, undefined, "snake");
    host.send("SET_OPTIONS", { stepMs: 100, ...options });
    return `/join/${host.code}`;
  }

  it("lets a child join, choose help and score with the space bar alone", async () => {
    const child = await classroom().open(await openSession({ size: 7 }), {
      access: { spokenCues: true },
      prepare: (device) => device.clock.install(),
    });
    const { page } = child;
    await child.reads("Using a switch?");
    await page.keyboard.press("Space");
    for (const name of [/^Snake/, /^Orange/, /^Step/]) await child.scanTo(name);
    const [name, snake] = await until(() => [...host.state.snakes].find(([, { help }]) => help === "step"));
    host.send("START_GAME");
    await page.locator(".snake-way.lit").waitFor();
    await until(
      async () => (await child.spoken()).some((text) => /^Apple: \d/.test(text)),
      "the food's place",
    );

    await child.stopClock();
    while (host.scores[name] === 0) {
      const [head, way] = [snake.body.at(-1), wayToFood(host.state, name)];
      await until(async () => {
        if ((await page.locator(".snake-way.lit").getAttribute("data-way")) === way) return true;
        await page.clock.fastForward(SCAN_STEP_MS);
      }, `the light to come to ${way}`);
      await page.keyboard.press("Space");
      await until(() => snake.body.at(-1) !== head, "a step");
    }
    await page.clock.resume();
    await page.getByRole("img", { name: "1 star" }).waitFor();
  });

  it("turns each way with two switches, clockwise with one, and by a typed word", async () => {
    const path = await openSession({ walls: "wrap", size: 40 });
    const open = async (color, name, access) => {
      const child = await classroom().open(path, { access: { snakeHelp: "wait", ...access } });
      await child.joinAsSnake(color, name);
      return child;
    };
    const ada = await open("Red", "Ada", { scanning: "two" });
    const ben = await open("Blue", "Ben", { scanning: "one", snakeSwitch: "clockwise", snakeTyping: true });
    host.send("START_GAME");
    for (const [child, name, key, direction] of [
      [ada, "Ada", "Space", "up"],
      [ada, "Ada", "Enter", "right"],
      [ben, "Ben", "Space", "up"],
      [ben, "Ben", "Space", "right"],
    ]) {
      await child.sees("Steer your snake");
      await child.page.keyboard.press(key);
      await until(() => host.state.snakes.get(name).direction === direction, `${name} to head ${direction}`);
    }
    await ben.page.getByRole("textbox").pressSequentially("go down\n");
    await until(() => host.state.snakes.get("Ben").direction === "down");
    assert.deepEqual([host.state.snakes.get("Ada").help, host.errors], ["wait", []]);
  });

  it("shows the crash that ends a round, and then the last snake left", async () => {
    const child = await classroom().open(await openSession({ size: 7, ending: "crash" }));
    await child.joinAsSnake("Red", "Ada");
    const ben = await classroom().join(host.code, { userId: "Ben", role: "Player" });
    ben.send("SET_HELP", { help: "step" });
    await until(() => host.state.snakes.get("Ben")?.help === "step");
    await child.page.evaluate(`new MutationObserver(() => {
      window.sawCrash ||= document.querySelector(".snake.own[data-status=crashed]") !== null;
    }).observe(document.body, { subtree: true, childList: true, attributes: true })`);
    host.send("START_GAME");
    await child.sees("Last snake left: Ben");
    assert.equal(await child.page.evaluate("sawCrash"), true);
  });

  it("goes from the hippos to Snake and back with no press by a child, and axe finds nothing", async () => {
    const teacher = await classroom().open("/", { viewport: { width: 1280, height: 720 } });
    const code = await teacher.host();
    const child = await classroom().open(`/join/${code}`, PHONE);
    await child.page.getByLabel("Your name").fill("<b>Zoë</b>");
    await child.press(/^Hippo/);
    await child.press(/^Pink/);
    await child.sees(/^Hello/);
    const findings = [];
    const check = async (...tablets) => {
      for (const { page } of tablets) findings.push(...(await audit(page)));
    };

    await teacher.press("Snake");
    await child.reads("Your snake wears the crown");
    await teacher.press("Gentle");
    await teacher.press("Help");
    await teacher.press("Wait");
    await child.page.getByRole("button", { name: /^Wait/, pressed: true }).waitFor();
    assert.equal(
      await teacher.page.locator("dialog [aria-pressed=true]").count(),
      0,
      "the projector shows no help",
    );
    await check(teacher, child);
    await teacher.press("Done");
    await check(teacher);
    const { players, options } = serverState(code);
    assert.deepEqual(
      [players.get("<b>Zoë</b>").color, options.walls, options.countdown],
      ["pink", "wrap", 3],
    );

    await teacher.press("Start");
    await child.hears("3");
    await until(() => serverState(code).moves > 0);
    await check(teacher, child);
    await teacher.page.keyboard.press("p");
    await child.sees("Paused");
    const firstRound = serverState(code).round.id;
    await teacher.page.keyboard.press("n");
    await until(() => serverState(code).phase === "playing" && serverState(code).round.id !== firstRound);
    await teacher.press("End with results");
    await child.sees("Well done, everyone!");
    await teacher.press("Report");
    await teacher.reads("Crashes");
    await check(teacher, child);
    await teacher.press("Back");
    await teacher.press("Play again");

    await teacher.press("Hungry Hippos");
    await child.page.locator(".player-lobby .hippo").waitFor();
    const { role, color } = serverState(code).players.get("<b>Zoë</b>");
    assert.deepEqual([role, color, findings], ["Hippo Player", "pink", []]);
  });
});
