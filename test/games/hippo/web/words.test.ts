import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { HippoTablet, landingAtBottom } from "./HippoTablet.ts";

const WORDS = [
  { id: "dog", label: "dog", say: "my dog Rex", picture: "🐕", row: 0, column: 0 },
  { id: "cat", label: "cat", picture: "🐈", row: 0, column: 2 },
  { id: "zoe", label: "<b>Zoë</b>", row: 1, column: 2 },
];

describeWith(["chromium"], "a child's words on the page", function () {
  const classroom = withClassroom(this, HippoTablet);
  const placeOf = async (tablet: HippoTablet, name: string) => (await tablet.button(name).boundingBox())!;

  it("keep their places, and one that a web action picks mid-round flies and is caught", async () => {
    const host = await classroom().host({ pace: 1.5, mode: "Medium" });
    host.send("SET_WORDS", { words: WORDS, verbs: { grow: "big" } });
    const sam = await classroom().join(host.code, { userId: "Sam", role: "Hippo Player" });
    const child = await classroom().open(`/join/${host.code}`);
    await child.sit("Amara", /^Food picker/);
    const [dog, cat, zoe] = await Promise.all(WORDS.map(({ label }) => placeOf(child, label)));
    assert.ok(cat.y === dog.y && cat.x > dog.x + 2 * dog.width && zoe.x === cat.x && zoe.y > cat.y);
    await child.press("big");
    await child.press("dog");
    await child.hears("big my dog Rex");

    host.send("SET_OPTIONS", { foods: ["dog", "zoe"] });
    host.send("START_GAME", {});
    await child.page.getByRole("timer").waitFor();
    assert.deepEqual([await child.button("cat").count(), await placeOf(child, "<b>Zoë</b>")], [0, zoe]);

    const key = await child.page.evaluate("JSON.parse(localStorage['hippo.talkerKey'])");
    const answer = await fetch(
      `${classroom().server.url}/api/say/${key}?text=${encodeURIComponent("I want <b>Zoë</b>!")}`,
    );
    assert.deepEqual(await answer.json(), { matched: true });
    sam.chaseFoods();
    const flying = child.page.locator(".food.wanted", { hasText: "<b>Zoë</b>" }).first();
    assert.ok((await flying.boundingBox())!.width >= 44);
    await until(
      () => sam.messages.some(({ payload }) => payload.foodId === "zoe" && payload.correct),
      "the catch",
    );

    host.send("END_ROUND", {});
    await child.sees("Well done, everyone!");
    assert.deepEqual(await placeOf(child, "<b>Zoë</b>"), zoe);
    await child.page.getByLabel("Type or use your talker").fill("two dogs");
    await child.page.keyboard.press("Enter");
    await until(() => host.state.target.foodId === "dog", "the typed word");
  });

  it("are on the same page of the board after a reload", async () => {
    const host = await classroom().host({ coreWords: true });
    await classroom().join(host.code, { userId: "Sam", role: "Hippo Player" });
    const child = await classroom().open(`/join/${host.code}`);
    await child.joinAsPicker();
    await child.press("Vegetables");
    await child.page.reload();
    await child.press("leek");
    await child.press("go");
    await until(() => host.state.phase === "playing" && host.state.target.foodId === "leek", "the start");
  });

  it("lead a round in Arabic, where neither the board nor the steering is mirrored", async () => {
    const teacher = await classroom().open("/");
    const code = await teacher.host();
    const { state } = await classroom().join(code, { userId: "Observer", role: "Spectator" });
    const picker = await classroom().open(`/join/${code}`, { locale: "ar" });
    await picker.press(/^مختار الطعام/);
    const hippo = await classroom().open(`/join/${code}`, { locale: "ar" });
    await hippo.press(/^فرس النهر/);
    await hippo.press(/برعم/);
    await until(() => state.options.pickerLeads, "the page's options");
    assert.deepEqual([state.options.countdown, state.options.lastingTarget], [3, true]);
    await teacher.press("Start");

    await picker.hears("اختر طعامًا");
    assert.equal(state.timer.elapsedMs, 0);
    assert.equal(await picker.page.getAttribute("html", "dir"), "rtl");
    assert.ok((await placeOf(picker, "تفاحة")).x < (await placeOf(picker, "موزة")).x);
    assert.ok((await placeOf(hippo, "يسار")).x < (await placeOf(hippo, "يمين")).x);
    assert.equal(
      await hippo.page.locator(".paddle .sign-left").evaluate((sign) => getComputedStyle(sign).scale),
      "none",
    );
    await picker.press("موزة");
    await hippo.hears("موزة");
    const pond = (await hippo.page.locator(".water").boundingBox())!;
    const landing = await until(() => landingAtBottom(state), "a food");
    await picker.press("تفاحة");
    await hippo.page.mouse.click(pond.x + (pond.width * landing) / 1024, pond.y + pond.height / 2);
    await until(() => [...state.scores.values()][0] > 0, "the banana, which is still right");
    await teacher.press("End with results");
    await hippo.sees("أحسنتم جميعًا!");
  });

  it("get no blame for a wrong catch in Easy", async () => {
    const host = await classroom().host({ pace: 1.5 });
    const child = await classroom().open(`/join/${host.code}`);
    await child.joinAsHippo("Green", "Kit");
    host.send("AAC_FOOD_SELECTED", { food: "leek" });
    host.send("START_GAME", {});
    const landing = await until(() => landingAtBottom(host.state), "a food");
    host.send("AAC_FOOD_SELECTED", { food: "pear" });
    const pond = (await child.page.locator(".water").boundingBox())!;
    await child.page.mouse.click(pond.x + (pond.width * landing) / 1024, pond.y + pond.height / 2);
    await child.page.getByRole("log").getByText("Kit ate the leek.", { exact: true }).waitFor();
    assert.equal(await child.page.locator(".cheer.bad, .hippo.sad").count(), 0);
  });
});
