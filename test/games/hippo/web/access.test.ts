import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom, type DeviceOptions } from "../../../web/Classroom.ts";
import { HippoTablet } from "./HippoTablet.ts";

/** Chromium cannot be given a gamepad, so the page is handed one. */
const GAMEPAD = `
  window.pad = { axes: [0], buttons: [] };
  navigator.getGamepads = () => [pad];
`;

describeWith(["chromium"], "the page's ways of access", function () {
  const classroom = withClassroom(this, HippoTablet);

  async function openBoard(device: DeviceOptions) {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`, {
      prepare: ({ clock }) => clock.install(),
      ...device,
    });
    await child.joinAsPicker();
    const picks: string[] = [];
    host.room.onMessage("FOOD_PICKED", ({ foodId }: { foodId: string }) => picks.push(foodId));
    return { child, picks };
  }

  it("chooses by dwell, once for each rest", async () => {
    const { child, picks } = await openBoard({ access: { dwell: true, dwellMs: 5000 } });
    await child.page.mouse.move(0, 0);
    await child.button("cherry").hover();
    await child.page.clock.fastForward(5000);
    await until(() => picks.length === 1, "the first pick");
    await child.button("cherry").hover({ position: { x: 20, y: 20 } });
    await child.page.clock.fastForward(5000);
    await child.button("grape").hover();
    await child.page.clock.fastForward(5000);
    await until(() => picks.includes("grape"), "the second pick");
    assert.deepEqual(picks, ["cherry", "grape"]);
  });

  it("ignores a repeated press, and says nothing when muted", async () => {
    const { child, picks } = await openBoard({ access: { repeatMs: 3000, mute: true } });
    await child.page.clock.fastForward(3000);
    await child.button("apple").click({ clickCount: 3 });
    await child.page.clock.fastForward(3000);
    await child.press("pear");
    await until(() => picks.includes("pear"), "the later pick");
    assert.deepEqual(picks, ["apple", "pear"]);
    assert.deepEqual(await child.spoken(), []);
  });

  it("saves settings made by keyboard, follows reduced motion, and sets aside a damaged one", async () => {
    const access = { scanStepMs: -1, buttonSize: "tiny" };
    const child = await classroom().open("/", { access, reducedMotion: "reduce" });
    await child.button("Access").press("Enter");
    await child.page.getByRole("switch", { name: "High contrast" }).press("Space");
    await child.page.keyboard.press("Escape");
    assert.ok(await child.button("Access").evaluate((button) => button === document.activeElement));

    await child.page.reload();
    await child.press("Access");
    assert.deepEqual(await child.page.evaluate("({ ...document.documentElement.dataset })"), {
      contrast: "high",
      sensory: "low",
      buttons: "normal",
      scanning: "off",
    });
    assert.equal(
      await child.page.getByRole("group", { name: "Scan step" }).locator("output").innerText(),
      "2 s",
    );
    assert.equal(await child.page.evaluate("document.getAnimations().length"), 0);
  });

  it("steers a hippo on a side edge by keys, buttons, touch and gamepad, as the child sees it", async () => {
    const host = await classroom().host();
    for (const role of ["Hippo Player", "Hippo Player"]) host.send("ADD_BOT", { role });
    const prepare: DeviceOptions["prepare"] = (device) => device.addInitScript(GAMEPAD);
    const child = await classroom().open(`/join/${host.code}`, { hasTouch: true, prepare });
    await child.joinAsHippo("Green", "Kit");
    host.send("START_GAME", {});
    await child.sees("Steer your hippo");
    const kit = host.state.players.get("Kit")!;
    assert.equal(kit.edge, "right");
    const reaches = async (what: string, seen: number) => {
      await child.hippoReaches(`${what}, on the screen`, (x) => Math.abs(x - seen) < 5);
      await until(() => Math.abs(1024 - kit.y - seen) < 5, `${what}, on the server`);
    };

    await child.page.keyboard.down("ArrowLeft");
    await reaches("the left corner", 61);
    await child.page.keyboard.up("ArrowLeft");
    await child.button("Right").press("Enter");
    await reaches("one step", 161);
    const pond = (await child.page.locator(".water").boundingBox())!;
    await child.page.touchscreen.tap(pond.x + pond.width * 0.75, pond.y + 100);
    await reaches("the finger", 768);
    await child.page.evaluate("pad.axes[0] = 1");
    await reaches("the right corner", 963);
    await child.page.evaluate("pad.axes[0] = 0");
    await child.button("Left").hover();
    await child.page.mouse.down();
    await until(() => kit.y > 300, "the held button");
    await child.page
      .getByRole("log")
      .getByText(/, (\d+ (left|right)|straight ahead)$/)
      .first()
      .waitFor();
  });
});
