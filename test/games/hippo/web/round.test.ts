import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { HippoTablet, landingAtBottom } from "./HippoTablet.ts";
import { MARKUP_NAME } from "./tour.ts";

describeWith(["chromium"], "a class on the page", function () {
  const classroom = withClassroom(this, HippoTablet);

  it("plays a round with a presenter, an AAC user and two hippos, one of whom reloads", async () => {
    const teacher = await classroom().open("/");
    assert.equal(await teacher.page.evaluate("isSecureContext"), false);
    const code = await teacher.host();
    await teacher.reads(`${classroom().origin}/join/${code}`);
    const { state } = await classroom().join(code, { userId: "Observer", role: "Spectator" });

    const picker = await classroom().open("/");
    await picker.page.getByLabel("Game code").fill(` ${code.toLowerCase()} `);
    await picker.press("Join");
    await picker.joinAsPicker("Amara");
    const zoe = await classroom().open(`/join/${code}`, { reducedMotion: "no-preference" });
    await zoe.joinAsHippo("Pink", MARKUP_NAME);
    const other = await classroom().open(`/join/${code}`);
    await other.joinAsHippo("Blue", "__proto__");

    for (const pace of ["125%", "150%"]) {
      await teacher.press("Pace: more");
      await teacher.reads(pace);
    }
    for (const time of ["2:00", "1:30", "1:00", "0:45", "0:30", "0:15"]) {
      await teacher.press("Time: less");
      await teacher.reads(time);
    }
    // The teacher ends the round, so that a slow machine cannot run out of time.
    for (const time of ["0:30", "0:45", "1:00", "1:30", "2:00", "3:00"]) {
      await teacher.press("Time: more");
      await teacher.reads(time);
    }
    for (const button of ["24 of 24 foods", "Just 2", "Done", "Medium"]) await teacher.press(button);
    await picker.press("grow");
    await picker.press("apple");
    await picker.hears("grow apple");
    await teacher.press("Start");

    const reload = async () => {
      await other.sees("Steer your hippo");
      await other.page.reload();
      await other.sees("Steer your hippo");
      assert.ok((await other.ownHippo()).y > 800, "the top hippo is drawn at the bottom of its own screen");
    };
    const chase = async () => {
      await zoe.hears("grow apple");
      const pond = (await zoe.page.locator(".water").boundingBox())!;
      while (state.scores.get(MARKUP_NAME)! < 2) {
        const landing = await until(() => landingAtBottom(state), "a food");
        await zoe.page.mouse.click(pond.x + (pond.width * landing) / 1024, pond.y + pond.height / 2);
        await until(() => landingAtBottom(state) !== landing, "the food to be gone");
      }
    };
    await Promise.all([reload(), chase(), picker.reads(/^[1-9]\d* caught$/)]);
    const { color, edge } = state.players.get("__proto__")!;
    assert.deepEqual({ color, edge, people: state.players.size }, { color: "blue", edge: "top", people: 5 });

    await teacher.press("End with results");
    for (const tablet of [teacher, picker, zoe, other]) await tablet.sees("Well done, everyone!");
    await until(() => state.phase === "over", "the end");
    const starsOf = (part: string, hasText: string) =>
      teacher.page.locator(part, { hasText }).locator(".stars").innerText();
    const [hers, theirs] = [state.scores.get(MARKUP_NAME)!, state.scores.get("__proto__")!];
    assert.equal(await starsOf(".podium li", MARKUP_NAME), String(hers));
    assert.equal(await starsOf(".total", "Our team"), String(hers + theirs));
    assert.match(await teacher.page.locator(".picker-part").innerText(), /Amara\s+1 pick\s+[1-9]\d* catch/);
    assert.equal(await zoe.button("Play again").count(), 0);

    await teacher.press("Report");
    await teacher.sees("AAC user");
    await teacher.press("Back");
    await teacher.press("Play again");
    await zoe.sees(`Hello, ${MARKUP_NAME}!`);
  });

  it("starts practice with one press to the roles and one to play", async () => {
    const child = await classroom().open("/");
    await child.press(/^Practise alone/);
    await child.press(/^Hippo/);
    await child.sees("Steer your hippo");
    await until(async () => (await child.spoken()).length > 3, "the robot's pick");
    assert.deepEqual(await child.spoken(), [
      "3",
      "2",
      "1",
      await child.page.locator(".target p").innerText(),
    ]);
  });

  it("keeps each word in its place when foods are left out, and dims the verbs in Easy", async () => {
    const host = await classroom().host({ mode: "Medium" });
    const picker = await classroom().open(`/join/${host.code}`);
    await picker.joinAsPicker();
    const places = () =>
      Promise.all(["pear", "burn", "Fast foods"].map((word) => picker.button(word).boundingBox()));
    await picker.page.mouse.move(0, 0);
    const before = await places();

    host.send("SET_OPTIONS", { mode: "Easy", foods: ["pear", "pizza"] });
    host.send("START_GAME", {});
    await picker.page.getByRole("timer").waitFor();
    assert.deepEqual(await places(), before);
    assert.deepEqual(await picker.page.locator(".board button:enabled").allInnerTexts(), [
      "pear",
      "Fruits",
      "Fast foods",
    ]);
  });

  it("shows a spectator the round, without controls", async () => {
    const host = await classroom().host();
    const watcher = await classroom().open(`/join/${host.code}`);
    await watcher.press(/^Watcher/);
    await watcher.sees("Who is here");
    assert.deepEqual(await watcher.page.locator("main button").allInnerTexts(), ["Change"]);
    host.send("START_GAME", {});
    host.send("PAUSE_GAME", {});
    await watcher.sees("Paused");
    assert.equal(await watcher.page.locator("main button").count(), 0);
  });
});
