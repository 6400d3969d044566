import assert from "node:assert/strict";
import { describeWith } from "../support/programs.ts";
import { until } from "../support/until.ts";
import { audit } from "./audit.ts";
import { withClassroom } from "./Classroom.ts";
import { Tablet } from "./Tablet.ts";

const PHONE = { viewport: { width: 375, height: 667 } };

describeWith(["chromium"], "a teacher's page", function () {
  const classroom = withClassroom(this, Tablet);

  async function openClass(names: string[], device?) {
    const teacher = await classroom().open("/", device);
    const code = await teacher.host();
    const children = [];
    for (const userId of names) children.push(await classroom().join(code, { userId, role: "Hippo Player" }));
    return { teacher, code, state: children[0]?.state };
  }
  const linkIn = (teacher: Tablet, title: string) =>
    teacher.page.locator("dialog section", { hasText: title }).locator(".link b").textContent();

  it("seats, pins and renames a child, who follows", async () => {
    const { teacher, code, state } = await openClass(["Ana"], PHONE);
    const child = await classroom().open(`/join/${code}`);
    await child.sit("Poo", /^Watcher/);
    await teacher.press("Seat and name of Poo");
    await teacher.press("Hippo");
    await child.hears("It is your turn, Poo!");
    await teacher.page.getByRole("switch", { name: "Pin the seat" }).dblclick();
    assert.deepEqual(await audit(teacher.page), []);
    await teacher.page.getByLabel("Name", { exact: true }).fill("Kit");
    await teacher.press("Rename");
    await child.sees("Hello, Kit!");
    await until(() => state.players.get("Kit")?.pinned, "the pin");
  });

  it("removes one child at a double click, and none that is undone", async () => {
    const { teacher, state } = await openClass(["Ana", "Ben", "Cem", "Dev"], {
      prepare: (device) => device.clock.install(),
    });
    // The page's clock stands, so that a slow machine is not too late for Undo.
    const { clock } = teacher.page;
    await teacher.button("Remove Dev").waitFor();
    await clock.pauseAt((await teacher.page.evaluate(() => Date.now())) + 60_000);
    await teacher.press("Remove Dev");
    await clock.fastForward(1000);
    await teacher.press("Undo: keep Dev");
    await clock.resume();
    await teacher.button("Remove Ben").dblclick();
    await until(() => !state.players.has("Ben"), "Ben to go");
    assert.deepEqual([...state.players.keys()], ["Teacher", "Ana", "Cem", "Dev"]);
    assert.equal(await teacher.button(/^Undo/).count(), 0);
  });

  it("lets those who watch cheer, unless it is turned off, and mutes the children but not the projector", async () => {
    const lively = { reducedMotion: "no-preference" };
    const { teacher, code } = await openClass(["Ana"], lively);
    const child = await classroom().open(`/join/${code}`, lively);
    await child.sit("Kit", /^Watcher/);
    await child.press("Hooray");
    await teacher.page.locator(".floating", { hasText: "Kit" }).waitFor();
    await child.page.emulateMedia({ reducedMotion: "reduce" });
    await child.button("Hooray").waitFor({ state: "detached" });
    await child.page.emulateMedia(lively);
    await child.button("Hooray").waitFor();
    await teacher.button("Mute the children's devices").dblclick();
    await teacher.press("Class settings");
    await teacher.page.getByRole("switch", { name: "Children can cheer" }).click();
    await child.button("Hooray").waitFor({ state: "detached" });

    await child.press("Access");
    for (const button of ["Done", "Start"]) await teacher.press(button);
    await child.page.locator(".countdown").waitFor();
    await child.page.getByRole("dialog").waitFor({ state: "detached" });
    await teacher.hears("1");
    assert.deepEqual(
      [(await teacher.spoken()).slice(0, 3), await child.spoken()],
      [["3", "2", "1"], ["Watcher"]],
    );
  });

  it("has a class link that leads from session to session with no press, until it is replaced", async () => {
    const { teacher } = await openClass([], PHONE);
    await teacher.press("Time: less");
    await teacher.reads("2:00");
    await teacher.press("Class settings");
    const link = await linkIn(teacher, "Class link");
    assert.deepEqual(await audit(teacher.page), []);
    const child = await classroom().open(link);
    await child.sit("Kit", /^Hippo/, /^Green/);

    for (const button of ["Done", "Leave"]) await teacher.press(button);
    await teacher.page.getByRole("dialog").getByRole("button", { name: "Leave" }).click();
    const next = await teacher.host();
    await teacher.reads("2:00");
    await child.reads(next);
    assert.equal(await child.page.getByLabel("Your name").inputValue(), "Kit");
    assert.equal(child.page.url(), link);

    for (const button of ["Class settings", "Replace the link", "Make a new link"])
      await teacher.press(button);
    await until(async () => (await linkIn(teacher, "Class link")) !== link, "a new link");
    await (await classroom().open(link)).sees("This class link no longer works");
  });

  it("gives the teacher's seat to their other device, and offers it to no child", async () => {
    const { teacher, code, state } = await openClass(["Ana"]);
    for (const button of ["Class settings", "Show the key"]) await teacher.press(button);
    await linkIn(teacher, "Class link");
    const link = await linkIn(teacher, "Your other device");
    for (const button of ["Done", "Leave"]) await teacher.press(button);
    await teacher.page.getByRole("dialog").getByRole("button", { name: "Leave" }).click();
    await until(() => !state.players.has("Teacher"), "the teacher to go");

    const child = await classroom().open(`/join/${code}`);
    await child.sees("What do you want to be?");
    assert.equal(await child.button("I am the teacher").count(), 0);
    await child.sit("Kit", /^Hippo/, /^Green/);
    await child.reads("Waiting for your teacher");
    const laptop = await classroom().open(link);
    await laptop.press(`Teach in game ${code}`);
    await laptop.button("Start").waitFor();
    await child.reads("The game starts soon.");
    assert.equal(new URL(laptop.page.url()).hash, "");
  });

  it("opens nothing for a switch that is pressed on at the end screen, and still reaches the menu", async () => {
    const host = await classroom().host({ roundSeconds: 1 });
    const child = await classroom().open(`/join/${host.code}`, { access: { scanning: "two" } });
    await child.sit("Kit", /^Hippo/, /^Green/);
    host.send("START_GAME", {});
    await child.sees("Well done, everyone!");
    assert.equal(await child.page.locator("[data-scan]").count(), 0);
    for (const key of ["Enter", "Enter", "Space"]) await child.page.keyboard.press(key);
    assert.deepEqual(await child.page.locator("[data-scan]").allInnerTexts(), ["Access", "Leave"]);
  });
});
