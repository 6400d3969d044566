import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { HippoTablet, landingAtBottom } from "./HippoTablet.ts";

const LONG_WAIT_MS = 60_000;
const SCAN_STEP_MS = 2000;

const lit = ({ page }: HippoTablet) => page.locator("[data-scan]").allInnerTexts();

/**
 * Waits for the light and presses the space bar: once for the row, once for the button. The page's clock stands
 * still meanwhile and is stepped by hand, so that a slow machine cannot press too late.
 */
async function scanTo(tablet: HippoTablet, name: RegExp): Promise<void> {
  const { clock, keyboard } = tablet.page;
  await tablet.button(name).waitFor();
  await clock.pauseAt((await tablet.page.evaluate(() => Date.now())) + 60 * SCAN_STEP_MS);
  for (let step = 0; step < 40; step++) {
    const names = await lit(tablet);
    if (!names.some((each) => name.test(each))) await clock.fastForward(SCAN_STEP_MS);
    else {
      await keyboard.press("Space");
      if (names.length === 1) return clock.resume();
    }
  }
  assert.fail(`The light never came to ${name}`);
}

describeWith(["chromium"], "a child with switches", function () {
  const classroom = withClassroom(this, HippoTablet);

  /** A device that nobody has set up: the first press turns scanning on. */
  async function arriveBySwitch(code: string): Promise<HippoTablet> {
    const child = await classroom().open(`/join/${code}`, { prepare: (device) => device.clock.install() });
    await child.reads("Using a switch?");
    await child.page.keyboard.press("Space");
    return child;
  }

  it("plays as the AAC user, from the join link to a scored catch, with only the space bar", async () => {
    const host = await classroom().host({ mode: "Medium", pace: 1.5 });
    const hippo = await classroom().join(host.code, { userId: "Sam", role: "Hippo Player" });
    const child = await arriveBySwitch(host.code);
    for (const name of [/^Food picker/, /^Vegetables/, /^freeze/, /^leek/]) await scanTo(child, name);
    await child.hears("freeze leek");
    await until(() => host.state.target.foodId === "leek", "the pick");
    assert.equal(host.state.target.effect, "freeze");

    hippo.chaseFoods();
    host.send("START_GAME", {});
    await child.reads("1 caught");
    await until(() => host.state.scores.get("Sam")! > 0, "the score");
  });

  it("plays as a hippo, from the join link to a scored catch, with only the space bar", async () => {
    const host = await classroom().host({ pace: 1.5, foods: ["apple", "pear"] });
    const child = await arriveBySwitch(host.code);
    for (const name of [/^Hippo/, /^Orange/]) await scanTo(child, name);
    await child.sees(/^Hello/);
    host.send("START_GAME", {});
    await child.sees("Steer your hippo");
    const [name, hippo] = [...host.state.players].find(([, { color }]) => color === "orange")!;
    await until(() => hippo.x > 540, "the sweep");

    let sweeping = true;
    await until(
      async () => {
        const inTheWay = Math.abs(hippo.x - (landingAtBottom(host.state) ?? hippo.x)) < 70;
        if (inTheWay === sweeping) {
          await child.page.keyboard.press("Space");
          sweeping = !sweeping;
          await child.button(sweeping ? "Stop" : "Go").waitFor();
        }
        return host.state.scores.get(name)! > 0;
      },
      "a catch",
      LONG_WAIT_MS,
    );

    await child.page.keyboard.down("Space");
    await child.page.clock.fastForward(4000);
    await child.page.locator("header [data-scan]").first().waitFor();
  });

  it("moves with one switch and chooses with the other, hears each cue, and skips Easy's verbs", async () => {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`, {
      access: { scanning: "two", spokenCues: true },
    });
    const press = async (...keys: string[]) => {
      for (const key of keys) await child.page.keyboard.press(key);
    };
    await child.sees("What do you want to be?");
    await press("Enter", "Space", "Enter");
    await child.sees("Pick a food");
    assert.deepEqual(await lit(child), ["apple", "banana", "cherry", "grape"]);

    await press("Space", "Enter", "Space", "Enter");
    await until(() => host.state.target.foodId === "pear", "the pick");
    assert.deepEqual((await child.spoken()).slice(-5), [
      "peach, pear, pineapple, strawberry",
      "peach",
      "pear",
      "pear",
      "apple, banana, cherry, grape",
    ]);
  });

  it("stays inside an open dialog, and can close it", async () => {
    const child = await classroom().open("/", { access: { scanning: "two" } });
    await child.press("Access");
    assert.deepEqual(await lit(child), ["Done"]);
    await child.page.keyboard.press("Enter");
    await child.page.getByRole("dialog").waitFor({ state: "detached" });
    assert.deepEqual(await lit(child), ["Letter board", "Join"]);
  });
});
